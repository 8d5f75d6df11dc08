import * as z from "zod";

export type Schema = z.core.$ZodType;

/** Schemas never change, and zod's `instanceof` is slow for work that every request needs. */
function perSchema<Part>(partOf: (schema: Schema | undefined) => Part): typeof partOf {
  const known = new WeakMap<Schema, Part>();
  return (schema) => {
    if (!schema) return partOf(schema);
    if (!known.has(schema)) known.set(schema, partOf(schema));
    return known.get(schema) as Part;
  };
}

/** The plain schemas that a value may match, without what makes it optional, joins or transforms them. */
export const alternativesOf = perSchema((schema): readonly Schema[] => {
  if (!schema) return [];
  if (schema instanceof z.ZodUnion) return schema.options.flatMap(alternativesOf);
  if (schema instanceof z.ZodPipe) return alternativesOf(schema.in);
  const wraps =
    schema instanceof z.ZodOptional ||
    schema instanceof z.ZodNullable ||
    schema instanceof z.ZodDefault;
  return wraps ? alternativesOf(schema.unwrap()) : [schema];
});

/** The fields of an object, or of all the objects that it may be. Empty for anything else. */
export const fieldsOf = perSchema((schema): ReadonlyMap<string, Schema> => {
  const objects = alternativesOf(schema).filter((option) => option instanceof z.ZodObject);
  const fields = new Map<string, Schema>();
  for (const [name, field] of objects.flatMap(({ shape }) => Object.entries<Schema>(shape))) {
    const known = fields.get(name) ?? field;
    fields.set(name, known === field ? field : z.union([known, field]));
  }
  return fields;
});

/** The schema of a list's items, or undefined if it is no list. */
export const itemOf = perSchema((schema): Schema | undefined => {
  return alternativesOf(schema).find((option) => option instanceof z.ZodArray)?.element;
});
