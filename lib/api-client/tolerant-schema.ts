import * as z from "zod";

type Schema = z.core.$ZodType;

const made = new WeakMap<Schema, Schema>();

function loosenObject(schema: z.ZodObject): Schema {
  const { shape, catchall } = schema.def;
  const fields = Object.entries(shape).map(([name, field]) => [name, tolerant(field)] as const);
  const known = z.object(Object.fromEntries(fields));
  return !catchall || catchall instanceof z.ZodNever ? known : known.catchall(tolerant(catchall));
}

/** A variant of a known kind must still be well formed; one of a new kind is passed on as it is. */
function loosenVariants(schema: z.ZodDiscriminatedUnion): Schema {
  const { discriminator, options } = schema.def;
  const knownKinds = schema._zod.propValues[discriminator];
  const newKind = z.string().refine((kind) => !knownKinds?.has(kind));
  return z.union([z.looseObject({ [discriminator]: newKind }), ...options.map(tolerant)]);
}

function loosen(schema: Schema): Schema {
  if (schema instanceof z.ZodEnum) return z.string();
  if (schema instanceof z.ZodObject) return loosenObject(schema);
  if (schema instanceof z.ZodArray) return z.array(tolerant(schema.element));
  if (schema instanceof z.ZodOptional) return z.optional(tolerant(schema.unwrap()));
  if (schema instanceof z.ZodNullable) return z.nullable(tolerant(schema.unwrap()));
  if (schema instanceof z.ZodRecord) return z.record(z.string(), tolerant(schema.valueType));
  if (schema instanceof z.ZodDiscriminatedUnion) return loosenVariants(schema);
  if (schema instanceof z.ZodUnion) return z.union(schema.options.map(tolerant));
  return schema;
}

/** An answer's schema, made to accept what a later server may add: fields, enum values, variants. */
export function tolerant(schema: Schema): Schema {
  const loosened = made.get(schema) ?? loosen(schema);
  made.set(schema, loosened);
  return loosened;
}
