import * as z from "zod";
import { LANGUAGES, localeOf } from "@/lib/contract/language";
import { MAX_KEY_LENGTH } from "@/lib/server/5-trading/idempotency";
import { tablesOf } from "../http/formats/csv";
import { fieldsOf } from "../http/formats/schema-parts";
import { inputSchemaOf, type JsonSchema } from "./json-schema";
import { refTo, type Operation, type Part } from "./operations";

const TEXT: JsonSchema = { type: "string" };
/** On by its presence, whatever its value. */
const SWITCH: JsonSchema = { type: "string", enum: ["true"] };

/** The parameters that the route wrapper reads, and no contract names. */
const WRAPPER_PARAMETERS = [
  {
    name: "lang",
    in: "query",
    description: "The language of messages. By default the user's, else that of Accept-Language",
    schema: { type: "string", enum: LANGUAGES.map(localeOf) },
  },
  {
    name: "fields",
    in: "query",
    description:
      "Keeps only these fields, such as `id,name`, even where the schema requires others",
    schema: TEXT,
  },
  { name: "pretty", in: "query", description: "Indents the answer", schema: SWITCH },
  {
    name: "download",
    in: "query",
    description: "Sends a CSV file, with the whole of a list",
    schema: SWITCH,
  },
  {
    name: "delimiter",
    in: "query",
    description: "For CSV. Semicolons come with decimal commas",
    schema: { type: "string", enum: ["comma", "semicolon"] },
  },
  {
    name: "If-None-Match",
    in: "header",
    description: "The ETag of an earlier answer: 304 if it still holds",
    schema: TEXT,
  },
  {
    name: "If-Match",
    in: "header",
    description: "The ETag of an earlier reading: 412 if the resource has changed since",
    schema: TEXT,
  },
  {
    name: "Idempotency-Key",
    in: "header",
    description: "A repeat gets the first answer, and the same key with another body gets 409",
    schema: { type: "string", minLength: 1, maxLength: MAX_KEY_LENGTH },
  },
] as const;

export const SHARED_PARAMETERS = Object.fromEntries(
  WRAPPER_PARAMETERS.map((parameter) => [parameter.name, parameter]),
);

/** Names that mean the same on every route. */
const MEANINGS: Readonly<Record<string, string>> = {
  page: "From 0. `pn` means the same",
  size: "Items a page. `ps` means the same",
  game: "A game's id; `open` is the open game",
  user: "A username",
  portfolio: "A portfolio's id",
  q: "Text to search for",
  fd: "The first day",
  td: "The last day",
  i: "The length of a bar",
  tickers: "Tickers, with commas between them",
  before: "The `cursor` of an item, for those that follow it",
};

export function isCacheable({ method, response, mediaType, bare }: Operation): boolean {
  if (method !== "GET" || bare) return false;
  return response !== undefined || mediaType?.startsWith("image/") === true;
}

export function isConditional({ method }: Operation): boolean {
  return method === "PUT" || method === "PATCH";
}

function pathParameters({ path }: Operation): Part[] {
  const names = path.match(/(?<=\{)\w+/g) ?? [];
  return names.map((name) => ({ name, in: "path", required: true, schema: TEXT }));
}

function queryParameters({ query }: Operation): Part[] {
  const { properties = {}, required = [] } = inputSchemaOf(query ?? z.object({}));
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: "query",
    description: MEANINGS[name],
    required: required.includes(name),
    schema,
  }));
}

function tableParameter({ response, jsonOnly, method }: Operation): Part[] {
  const tables = response && !jsonOnly && method === "GET" ? tablesOf(response) : [];
  if (tables.every((table) => table === "content")) return [];
  const description = "For CSV, the field that holds the rows";
  return [{ name: "table", in: "query", description, schema: { type: "string", enum: tables } }];
}

function wrapperParameters(operation: Operation): Part[] {
  if (operation.bare) return [];
  const { method, query, response, jsonOnly, idempotent } = operation;
  const readsTable = response && !jsonOnly && method === "GET";
  const applies: Record<(typeof WRAPPER_PARAMETERS)[number]["name"], unknown> = {
    "Idempotency-Key": idempotent,
    "If-Match": isConditional(operation),
    "If-None-Match": isCacheable(operation),
    fields: response,
    pretty: response,
    lang: true,
    download: readsTable,
    delimiter: readsTable,
  };
  return Object.entries(applies)
    .filter(([name, applying]) => Boolean(applying) && !fieldsOf(query).has(name))
    .map(([name]) => refTo("parameters", name));
}

export function parametersOf(operation: Operation): Part[] {
  const kinds = [pathParameters, queryParameters, wrapperParameters, tableParameter];
  return kinds.flatMap((kind) => kind(operation));
}
