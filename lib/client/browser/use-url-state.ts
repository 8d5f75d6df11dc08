import { useSearchParams } from "next/navigation";
import type * as z from "zod";
import { validate } from "@/lib/contract/violations";

type Values<Name extends string> = Record<Name, string>;

export function withoutBlanks<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(
    Object.entries(values).filter(([, value]) => value !== ""),
  ) as Partial<T>;
}

/**
 * Keeps filters, sort and paging in the address. A value that `schema` refuses reads as its
 * default, and any change but a page turn goes back to the first page.
 */
export function useUrlState<Name extends string>(
  defaults: Values<Name>,
  schema?: z.ZodType,
): [Values<Name>, (changes: Partial<Values<Name>>) => void] {
  const search = useSearchParams();
  const names = Object.keys(defaults) as Name[];
  const values = { ...defaults };
  for (const name of names) values[name] = search.get(name) ?? defaults[name];

  const checked = schema && validate(schema, withoutBlanks(values));
  const refused = checked?.ok === false ? checked.violations.map(({ field }) => field) : [];
  for (const name of names) if (refused.includes(name)) values[name] = defaults[name];

  const change = (changes: Partial<Values<Name>>): void => {
    const url = new URL(window.location.href);
    if ("page" in defaults) url.searchParams.delete("page");
    for (const name of names) {
      const value = changes[name];
      if (value === defaults[name]) url.searchParams.delete(name);
      else if (value !== undefined) url.searchParams.set(name, value);
    }
    // Next.js follows the History API without asking the server for the page again.
    window.history["page" in changes ? "pushState" : "replaceState"](null, "", url);
  };
  return [values, change];
}
