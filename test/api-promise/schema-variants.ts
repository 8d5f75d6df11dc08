/** A part of an OpenAPI document, with its `$ref` followed. */
export function resolved(document, part) {
  if (!part?.$ref) return part;
  const { $ref, ...beside } = part;
  const target = $ref
    .split("/")
    .slice(1)
    .reduce((outer, name) => outer[name], document);
  return resolved(document, { ...target, ...beside });
}

/**
 * The alternatives that a schema allows, each with at most one type, so that the ways to spell a
 * union (`anyOf`, `oneOf`, a list of types) compare as equal.
 */
export function variantsOf(document, schema) {
  const { anyOf, oneOf, ...own } = resolved(document, schema);
  const options = anyOf ?? oneOf ?? (Array.isArray(own.type) && own.type.map((type) => ({ type })));
  if (!options) return [own];
  return options.flatMap((option) => variantsOf(document, { ...own, ...option }));
}

/** What tells an object from the others of a discriminated union, such as "kind=BAR". */
export function tagOf({ properties = {} }) {
  return Object.keys(properties)
    .filter((name) => properties[name].const !== undefined)
    .map((name) => `${name}=${properties[name].const}`)
    .join();
}

export function valuesOf(variant) {
  return variant.const === undefined ? variant.enum : [variant.const];
}

/** Whether every value of the first one's type is of the second's. */
export function typeFits({ type }, wider) {
  return !wider.type || type === wider.type || (type === "integer" && wider.type === "number");
}
