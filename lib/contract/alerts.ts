import * as z from "zod";
import { ALERT_DIRECTIONS } from "@/lib/domain/alerts/alert-direction";
import { DERIVED_KINDS, INSTRUMENT_KINDS } from "@/lib/domain/prices/instrument";
import { decimalText, linksSchema, momentSchema, referenceSchema } from "./fields";
import { priceInput } from "./orders";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { newWatchedSchema } from "./watchlist";

/** For a user in a game, those that have fired included. */
export const MAX_ALERTS = 50;

const alertSchema = z.object({
  id: z.string(),
  gameId: z.string(),
  gameName: z.string(),
  ticker: z.string(),
  name: z.string(),
  kind: z.enum([...INSTRUMENT_KINDS, ...DERIVED_KINDS]),
  /** Null for an index. */
  currency: z.string().nullable(),
  direction: z.enum(ALERT_DIRECTIONS),
  /** Restated for the splits that came while it waited. */
  price: decimalText,
  /** EXPIRED: the game ended first. */
  status: z.enum(["WAITING", "TRIGGERED", "EXPIRED"]),
  setAt: momentSchema,
  triggeredAt: momentSchema.nullable(),
  /** The level, or the first price beyond it where the market leapt. */
  triggerPrice: decimalText.nullable(),
  seen: z.boolean(),
  /** The level before any split. */
  setPrice: decimalText,
  /** Those that restated it, oldest first, as new shares to old: "4:1". */
  splits: z.array(z.string()),
  links: linksSchema,
});
export type AlertResource = z.infer<typeof alertSchema>;

export const newAlertSchema = newWatchedSchema.extend({
  direction: alertSchema.shape.direction,
  price: priceInput,
});
export type NewAlert = z.infer<typeof newAlertSchema>;

export const listAlertsContract = defineRoute({
  method: "GET",
  path: "/alerts",
  summary: "List the caller's price alerts, newest first",
  access: "member",
  query: z.object({
    ...pagingParams(["createdAt", "ticker"], "desc"),
    game: referenceSchema.optional(),
    ticker: referenceSchema.toUpperCase().optional(),
    /** UNSEEN stands for those TRIGGERED that are not yet seen. */
    status: z.enum([...alertSchema.shape.status.options, "UNSEEN"]).optional(),
  }),
  response: pageSchema(alertSchema),
});
export type AlertQuery = z.infer<typeof listAlertsContract.query>;

export const createAlertContract = defineRoute({
  method: "POST",
  path: "/alerts",
  summary: "Set a price alert",
  access: "member",
  tokenScope: "TRADE",
  body: newAlertSchema,
  response: alertSchema,
  statuses: [201],
});
export const getAlertContract = defineRoute({
  method: "GET",
  path: "/alerts/{id}",
  summary: "Read a price alert",
  access: "member",
  response: alertSchema,
});
export const changeAlertContract = defineRoute({
  method: "PATCH",
  path: "/alerts/{id}",
  summary: "Mark an alert that has fired as seen, or as unseen",
  access: "member",
  tokenScope: "TRADE",
  body: z.strictObject({ seen: z.boolean() }),
  response: alertSchema,
});
export const deleteAlertContract = defineRoute({
  method: "DELETE",
  path: "/alerts/{id}",
  summary: "Delete a price alert",
  access: "member",
  tokenScope: "TRADE",
});
