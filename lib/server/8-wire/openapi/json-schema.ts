import * as z from "zod";
import { decimalText, flagParam } from "@/lib/contract/fields";
import type { Sort } from "@/lib/contract/paging";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

interface Converted {
  zodSchema: z.core.$ZodType;
  jsonSchema: JsonSchema;
}

/** Drops what only makes noise, and respells what tools without Unicode patterns would misread. */
export function tidy({ zodSchema: schema, jsonSchema: json }: Converted): void {
  // An example made from a decimal's pattern has dozens of digits.
  if (schema === decimalText) json.examples = ["12.50"];
  if (json.pattern && json.maximum) json.examples = ["1"];
  if (json.format) delete json.pattern;
  if (json.minimum === Number.MIN_SAFE_INTEGER) delete json.minimum;
  if (json.maximum === Number.MAX_SAFE_INTEGER) delete json.maximum;
  json.pattern &&= json.pattern
    .replace("[\\P{Cc}\\t\\n\\r]", "[^\\u0000-\\u0008\\u000b\\u000c\\u000e-\\u001f\\u007f-\\u009f]")
    .replace("\\P{Cc}", "[^\\u0000-\\u001f\\u007f-\\u009f]");
}

function isSort(value: unknown): value is Sort<string> {
  return typeof value === "object" && value !== null && "direction" in value;
}

function replace(json: JsonSchema, replacement: JsonSchema): void {
  for (const key of Object.keys(json)) Reflect.deleteProperty(json, key);
  Object.assign(json, replacement);
}

/** zod describes what goes into a transform, but the limits and the default come after it. */
function seeThroughTransforms({ zodSchema: schema, jsonSchema: json }: Converted): void {
  if (schema === flagParam) replace(json, { type: "boolean" });
  if (schema instanceof z.ZodPipe) {
    const { out } = schema;
    if (out instanceof z.ZodNumber || out instanceof z.ZodEnum) replace(json, inputSchemaOf(out));
    if (out instanceof z.ZodEmail) json.format = "email";
  }
  if (schema instanceof z.ZodDefault) {
    const value: unknown = schema.def.defaultValue;
    if (isSort(value)) json.default = `${value.field},${value.direction}`;
    else if (typeof value !== "object") json.default = value;
  }
}

/** What a caller may send. */
export function inputSchemaOf(schema: z.core.$ZodType): JsonSchema {
  const json: JsonSchema = {
    ...z.toJSONSchema(schema, {
      io: "input",
      override(converted) {
        seeThroughTransforms(converted);
        tidy(converted);
      },
    }),
  };
  delete json.$schema;
  return json;
}
