import * as z from "zod";

/** Each view shows its own fields and those of the views before it. */
const VIEWS = ["public", "member", "private"] as const;
export type View = (typeof VIEWS)[number];

const narrowestView = z.registry<{ view: View }>();

/** Marks a field as shown from `view` up. An unmarked field is public. */
export function shownTo<S extends z.ZodType>(view: View, schema: S): z.ZodOptional<S> {
  const field = schema.optional();
  narrowestView.add(field, { view });
  return field;
}

/** Keeps the fields that the schema shows in `view`, and no field that it does not list. */
export function inView<S extends z.ZodObject<Record<string, z.ZodType>>>(
  schema: S,
  resource: Required<z.output<S>>,
  view: View,
): z.output<S> {
  const shown = Object.entries(resource).filter(([name]) => {
    const field = schema.shape[name];
    if (!field) return false;
    return VIEWS.indexOf(narrowestView.get(field)?.view ?? "public") <= VIEWS.indexOf(view);
  });
  return Object.fromEntries(shown) as z.output<S>;
}
