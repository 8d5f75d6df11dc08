import { groupFields, oneOrList } from "./group-fields";
import { checkDepth } from "./limits";

type Field = readonly [path: string[], value: unknown];

/** `a.0.b` and `a[0][b]` are the same path, and `a[]` is `a`. */
function pathOf(name: string): string[] {
  const path = name.split(/[.[\]]+/).filter(Boolean);
  checkDepth(path.length);
  return path.length > 0 ? path : [name];
}

function valueOf(fields: Field[]): unknown {
  const values = fields.filter(([path]) => path.length === 0).map(([, value]) => value);
  const nested = fields.filter(([path]) => path.length > 0);
  return oneOrList(nested.length > 0 ? [...values, objectOf(nested)] : values);
}

function objectOf(fields: Field[]): Record<string, unknown> {
  const groups = groupFields<Field>(
    fields.map(([[name = "", ...below], value]) => [name, [below, value]]),
  );
  // Unlike an assignment, this makes "__proto__" a field like any other.
  return Object.fromEntries(groups.map(([name, inner]) => [name, valueOf(inner)]));
}

/** The object that flat names spell. A list's places are still the names "0", "1" and so on. */
export function nestFields(
  fields: (readonly [name: string, value: unknown])[],
): Record<string, unknown> {
  return objectOf(fields.map(([name, value]) => [pathOf(name), value]));
}
