import * as z from "zod";
import { clockSchema } from "./games";
import { gameQuery, indexSchema, quoteSchema } from "./market";
import { orderSchema } from "./orders";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_STREAM_TICKERS = 250;

/** The data of each server-sent event, by the event's name. */
export const streamEventSchemas = {
  /** For each of `tickers=`, indices too: once on connecting, then whenever its price is new. */
  quote: quoteSchema.omit({ links: true }).extend(
    indexSchema.pick({
      dailyLatestChange: true,
      dailyLatestChangePercent: true,
      previousClose: true,
      open: true,
      high: true,
      low: true,
      exchangeOpen: true,
    }).shape,
  ),
  /** The game's clock: once on connecting, then whenever it steps, starts, pauses or ends. */
  clock: clockSchema,
  /** The game's players, hosts or settings have changed, and it is worth reading again. */
  game: z.object({ id: z.string() }),
  /**
   * The feed has changed in this game, or in one that is open to all: the item `id` has been liked,
   * commented on or deleted, or with null there may be new ones.
   */
  activity: z.object({ gameId: z.string(), id: z.string().nullable() }),
  /** One of the caller's waiting orders, in any game, has filled, expired or been refused. */
  order: orderSchema,
  /** One of the caller's portfolios has changed without their doing, and is worth reading again. */
  portfolio: z.object({ id: z.string() }),
  /** One of the caller's price alerts, in any game, has fired. */
  alert: z.object({ id: z.string() }),
};
export type StreamEvents = {
  [Name in keyof typeof streamEventSchemas]: z.infer<(typeof streamEventSchemas)[Name]>;
};

export const streamContract = defineRoute({
  method: "GET",
  path: "/stream",
  summary: "Follow quotes, orders and the clock as server-sent events",
  access: "anyone",
  query: gameQuery.extend({
    tickers: z
      .string()
      .default("")
      .transform((list) =>
        [
          ...new Set(
            list
              .toUpperCase()
              .split(",")
              .map((ticker) => ticker.trim()),
          ),
        ].filter(Boolean),
      )
      .refine(
        (list) => list.length <= MAX_STREAM_TICKERS,
        violation("tooMany", { max: MAX_STREAM_TICKERS }),
      ),
  }),
  mediaType: "text/event-stream",
});
