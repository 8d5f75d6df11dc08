/** Each name with all the values that were sent under it, in order. */
export function groupFields<Value>(
  fields: Iterable<readonly [name: string, value: Value]>,
): [name: string, values: Value[]][] {
  const groups = new Map<string, Value[]>();
  for (const [name, value] of fields) {
    const group = groups.get(name);
    if (group) group.push(value);
    else groups.set(name, [value]);
  }
  return [...groups];
}

/** A repeated name makes a list, which a field that takes one value then refuses. */
export function oneOrList(values: unknown[]): unknown {
  return values.length === 1 ? values[0] : values;
}
