import * as z from "zod";
import { CSV_TYPE, FORM_TYPE, JSON_TYPE, XML_TYPE } from "../http/formats/media-types";
import { fieldsOf } from "../http/formats/schema-parts";
import { inputSchemaOf, type JsonSchema } from "./json-schema";
import { OPERATIONS, refTo, typeNameOf, type Operation, type Part } from "./operations";

/** For the first things that one tries: an example made from the schema has every field at once. */
const EXAMPLES: Readonly<Record<string, object>> = {
  signUp: { id: "bot", email: "bot@example.org", password: "long enough" },
  signIn: { id: "bot", password: "long enough" },
  trade: { type: "BUY", ticker: "AAPL", quantity: "10" },
  placeOrder: { type: "BUY", kind: "LIMIT", ticker: "AAPL", quantity: "10", limitPrice: "50" },
  previewOrder: { type: "BUY", kind: "MARKET", ticker: "AAPL", quantity: "10" },
  createGame: { name: "Club", feed: "SIMULATED", currency: "EUR", startingCash: "10000" },
  moveClock: { advance: 5 },
  changeGame: { name: "Investing club" },
  changeUser: { fullName: "A bot" },
  createToken: { name: "Bot", scope: "TRADE" },
  generateDataset: { scenario: "BUBBLE" },
  watch: { ticker: "AAPL" },
  createAlert: { ticker: "AAPL", direction: "BELOW", price: "50" },
  createObjects: {
    "@list": [{ "@type": "order", type: "BUY", kind: "MARKET", ticker: "KO", quantity: "1" }],
  },
};

const CSV_BODY: JsonSchema = {
  type: "string",
  description: "A header of field names, then one row, or a row for each item of the body's list",
};

function bodyNameOf(operation: Operation): string {
  return `${typeNameOf(operation)}Body`;
}

/** A schema that holds itself refers to its own `$defs`, as if it were the whole document. */
function rootedAt(name: string, schema: JsonSchema): JsonSchema {
  const json = JSON.stringify(schema).replaceAll('"$ref":"#', `$&/components/schemas/${name}`);
  return JSON.parse(json) as JsonSchema;
}

function bodySchemaOf(operation: Operation): JsonSchema {
  const { id, body, upload, response } = operation;
  const schema = rootedAt(bodyNameOf(operation), inputSchemaOf(body ?? z.object({})));
  const { properties, required = [] } = schema;
  if (upload) {
    const description = `At most ${String(upload.maxBytes / 2 ** 20)} MB`;
    const file: JsonSchema = { type: "string", format: "binary", description };
    return { ...schema, properties: { file, ...properties }, required: ["file", ...required] };
  }
  // What GET returns, a write accepts.
  for (const name of fieldsOf(response).keys())
    if (properties) properties[name] ??= { readOnly: true };
  if (operation.ignoredBeside && properties) {
    const { field, beside } = operation.ignoredBeside;
    const description = `Counts only without \`${beside}\``;
    const alone = { required: [...required, field], properties: { ...properties } };
    properties[field] = { description };
    schema.anyOf = [{ required: [...required, beside] }, alone];
  }
  const example = EXAMPLES[id];
  return example ? { ...schema, examples: [example] } : schema;
}

export function bodySchemas(): Record<string, JsonSchema> {
  const writes = OPERATIONS.filter(({ body, upload }) => body ?? upload);
  return Object.fromEntries(writes.map((write) => [bodyNameOf(write), bodySchemaOf(write)]));
}

export function requestBodyOf(operation: Operation): Part | undefined {
  const { body, upload, jsonOnly } = operation;
  if (!body && !upload) return undefined;
  const schema = refTo("schemas", bodyNameOf(operation));
  if (upload) return { required: true, content: { "multipart/form-data": { schema } } };
  const others = {
    [XML_TYPE]: { schema: { ...schema, xml: { name: "request" } } },
    [FORM_TYPE]: { schema },
    [CSV_TYPE]: { schema: CSV_BODY },
  };
  return { required: true, content: { [JSON_TYPE]: { schema }, ...(!jsonOnly && others) } };
}
