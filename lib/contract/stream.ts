import * as z from "zod";
import { clockSchema } from "./clock";
import { gameQuery, indexSchema, quoteSchema } from "./market";
import { orderSchema } from "./orders";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_STREAM_TICKERS = 250;
export const MAX_STREAM_VIEWS = 16;
const MAX_VIEW_LENGTH = 1_000;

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
  /**
   * In a replay, the new answers of the `view=` addresses: just before each step's `clock`, and the
   * caller's own again after an `order` or `portfolio`. Null stands for one that must be fetched. A
   * `curve`, or a history's `content`, holds only the points from the day that the stream last told.
   */
  views: z.object({
    /** How long they took to make. A read that ended since then may be newer. */
    ageMs: z.int(),
    answers: z.record(z.string(), z.record(z.string(), z.unknown()).nullable()),
  }),
  /** The game's players, hosts, settings or assignments have changed, and it is worth reading again. */
  game: z.object({ id: z.string() }),
  /** A message was written or removed in a team that the caller is in, or whose game they host. */
  thread: z.object({ teamId: z.string() }),
  /**
   * The feed has changed in this game, or in one that is open to all: the item `id` has been liked,
   * commented on or deleted, or with null there may be new ones.
   */
  activity: z.object({ gameId: z.string(), id: z.string().nullable() }),
  /** One of the caller's waiting orders, in any game, has filled, expired or been refused. */
  order: orderSchema,
  /** One of the caller's portfolios has changed without their doing, and is worth reading again. */
  portfolio: z.object({ id: z.string() }),
  /** In one of the caller's teams a proposal has been made, voted on or decided. */
  proposal: z.object({ id: z.string(), portfolioId: z.string() }),
  /** A host has marked, commented on, excused or reopened the caller's work, in any game. */
  submission: z.object({ assignmentId: z.string() }),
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
    view: z.array(z.string().max(MAX_VIEW_LENGTH)).max(MAX_STREAM_VIEWS).default([]),
  }),
  mediaType: "text/event-stream",
});
