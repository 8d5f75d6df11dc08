import type * as z from "zod";
import { flagParam } from "@/lib/contract/fields";
import type { RouteContract } from "@/lib/contract/route-contract";
import { validate, violationAt, type Violation } from "@/lib/contract/violations";
import { invalid, MAX_VIOLATIONS } from "@/lib/server/1-runtime/answers/api-error";
import { alternativesOf, fieldsOf, itemOf } from "./formats/schema-parts";
import type { Sent } from "./read-body";

/** PostgreSQL can store neither a NUL nor half of a surrogate pair. */
export const UNSTORABLE = /[\0\p{Surrogate}]/u;
const FLAG_OPTIONS = alternativesOf(flagParam);

function unstorableTexts(value: unknown, path: string[] = []): Violation[] {
  if (typeof value === "string") {
    return UNSTORABLE.test(value) ? [violationAt(path.join("."), "characters")] : [];
  }
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([name, inner]) => unstorableTexts(inner, [...path, name]));
}

/** What GET returns, a write accepts: a field that only the answer has is read-only, and ignored. */
export function withoutReadOnlyFields(body: unknown, contract: RouteContract): unknown {
  if (typeof body !== "object" || body === null || Array.isArray(body)) return body;
  const [written, read] = [fieldsOf(contract.body), fieldsOf(contract.response)];
  const { field, beside } = contract.ignoredBeside ?? {};
  const sent = Object.entries(body);
  const ignored = sent.some(([name, value]) => name === beside && value !== null) && field;
  return Object.fromEntries(
    sent.filter(([name]) => name !== ignored && (written.has(name) || !read.has(name))),
  );
}

function queryOf(url: URL, schema: z.ZodType | undefined): Record<string, unknown> {
  if (url.search === "") return {};
  const fields = fieldsOf(schema);
  const isFlag = (name: string): boolean =>
    alternativesOf(fields.get(name)).some((option) => FLAG_OPTIONS.includes(option));
  const sent = Object.fromEntries(
    [...url.searchParams].flatMap(([name, value]): [string, string][] => {
      if (value !== "") return [[name, value]];
      return isFlag(name) ? [[name, "true"]] : [];
    }),
  );
  const lists = Object.keys(sent)
    .filter((name) => itemOf(fields.get(name)))
    .map((name) => [name, url.searchParams.getAll(name).filter(Boolean)] as const);
  const { pn, ps } = sent;
  return {
    ...(pn && { page: pn }),
    ...(ps && { size: ps }),
    ...sent,
    ...Object.fromEntries(lists),
  };
}

/** Checks all that a request sent, and refuses it with every violation at once. */
export function parseInput(
  contract: RouteContract,
  url: URL,
  params: Readonly<Record<string, unknown>>,
  { fields, file }: Sent,
): { query: unknown; body: unknown } {
  const violations = unstorableTexts(params);
  const check = (schema: z.ZodType | undefined, input: unknown): unknown => {
    if (!schema) return undefined;
    violations.push(...unstorableTexts(input).slice(0, MAX_VIOLATIONS));
    const result = validate(schema, input);
    if (result.ok) return result.value;
    violations.push(...result.violations.slice(0, MAX_VIOLATIONS));
    return undefined;
  };
  const query = check(contract.query, queryOf(url, contract.query));
  const body = check(contract.body, file ? fields : withoutReadOnlyFields(fields, contract));
  if (violations.length > 0) throw invalid(...violations);
  return { query, body };
}
