import * as z from "zod";
import { errorInfoSchema } from "@/lib/contract/error-info";
import { currencySchema, decimalText, linkSchema, momentSchema } from "@/lib/contract/fields";
import { clockSchema } from "@/lib/contract/clock";
import { barSchema, stockSchema } from "@/lib/contract/market";
import { portfolioSchema } from "@/lib/contract/portfolios";
import * as routes from "@/lib/contract/routes";
import { streamEventSchemas } from "@/lib/contract/stream";
import { tidy, type JsonSchema } from "./json-schema";
import { OPERATIONS, refTo, typeNameOf, type Operation, type Part } from "./operations";

type Schema = z.core.$ZodType;

/** Parts of answers, and answers that are badly named after the route that reads them. */
const NAMED: Readonly<Record<string, Schema>> = {
  ErrorInfo: errorInfoSchema,
  Link: linkSchema,
  Decimal: decimalText,
  Currency: currencySchema,
  Moment: momentSchema,
  Bar: barSchema,
  Stock: stockSchema,
  StockDetail: routes.getStockContract.response,
  Clock: clockSchema,
  Position: portfolioSchema.shape.positions.element,
  PageInfo: routes.listUsersContract.response.shape.page,
  MarketOrIndustry: routes.getMarketContract.response,
  History: routes.getStockHistoryContract.response,
  AuditRecord: routes.listAuditRecordsContract.response.shape.content.element,
  LeaderboardRow: routes.getLeaderboardContract.response.shape.content.element,
  StatementLine: routes.getStatementContract.response.shape.content.element,
  Host: routes.appointHostContract.response,
  Pupil: routes.listPupilsContract.response.shape.content.element,
  Slip: routes.resetPupilPasswordContract.response,
  Roster: routes.previewRosterContract.response,
  Status: routes.getReadinessContract.response,
};

/** The answer for each of an operation's statuses that has one, in order. */
export function answersOf({ response, statuses = [] }: Operation): readonly Schema[] {
  if (response instanceof z.ZodOptional) return [response.unwrap()];
  if (response instanceof z.ZodUnion && statuses.length > 1) return response.options;
  return response ? [response] : [];
}

/** getOrder answers with an Order, listOrders with an OrdersPage, previewOrder with a PreviewOrderAnswer. */
function answerNameOf(operation: Operation): string {
  const name = typeNameOf(operation);
  if (name.startsWith("Get")) return name.slice("Get".length);
  return name.startsWith("List") ? `${name.slice("List".length)}Page` : `${name}Answer`;
}

function nameAll(): Map<Schema, string> {
  const names = new Map(Object.entries(NAMED).map(([name, schema]) => [schema, name]));
  const reads = OPERATIONS.filter(({ method }) => method === "GET");
  for (const operation of [...reads, ...OPERATIONS]) {
    for (const schema of answersOf(operation))
      if (!names.has(schema)) names.set(schema, answerNameOf(operation));
  }
  for (const [event, schema] of Object.entries(streamEventSchemas)) {
    if (!names.has(schema))
      names.set(schema, `${event.charAt(0).toUpperCase()}${event.slice(1)}Event`);
  }
  return names;
}

const NAMES = nameAll();

export function refToAnswer(schema: Schema): Part {
  const name = NAMES.get(schema);
  if (!name) throw new Error("This schema is no route's answer");
  return refTo("schemas", name);
}

export function answerSchemas(): Record<string, JsonSchema> {
  const registry = z.registry<{ id: string }>();
  for (const [schema, id] of NAMES) registry.add(schema, { id });
  const { schemas } = z.toJSONSchema(registry, {
    uri: (id) => `#/components/schemas/${id}`,
    override(converted) {
      tidy(converted);
      // A later release may add fields, which a client made from this document must accept.
      if (converted.jsonSchema.additionalProperties === false)
        delete converted.jsonSchema.additionalProperties;
    },
  });
  for (const schema of Object.values(schemas)) {
    delete schema.$schema;
    delete schema.$id;
  }
  return schemas;
}
