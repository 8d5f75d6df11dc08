import * as z from "zod";
import { decimalText, linksSchema, referenceSchema } from "./fields";
import { OPEN_GAME_ID } from "./games";
import { gameQuery, indexSchema, stockSchema } from "./market";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

/** For a user in a game. No more than the live feed gives histories for in one answer. */
export const MAX_WATCHED = 30;
export const SPARKLINE_DAYS = 30;

const watchedSchema = z.object({
  id: z.string(),
  gameId: z.string(),
  ticker: z.string(),
  instrument: z.union([stockSchema, indexSchema]),
  /** Of the last trading days, oldest first, restated for splits. */
  closes: z.array(decimalText),
  links: linksSchema,
});
export type WatchedResource = z.infer<typeof watchedSchema>;

export const newWatchedSchema = z.strictObject({
  ticker: referenceSchema,
  gameId: referenceSchema.default(OPEN_GAME_ID),
});
export type NewWatched = z.infer<typeof newWatchedSchema>;

export const listWatchedContract = defineRoute({
  method: "GET",
  path: "/watchlist",
  summary: "List what the caller watches in a game",
  access: "member",
  query: gameQuery.extend({
    ...pagingParams(["createdAt", "ticker"]),
    ticker: referenceSchema.toUpperCase().optional(),
  }),
  response: pageSchema(watchedSchema),
});
export type WatchlistQuery = z.infer<typeof listWatchedContract.query>;

export const watchContract = defineRoute({
  method: "POST",
  path: "/watchlist",
  summary: "Watch a stock, fund or index",
  access: "member",
  tokenScope: "TRADE",
  body: newWatchedSchema,
  response: watchedSchema,
  statuses: [201],
});
export const getWatchedContract = defineRoute({
  method: "GET",
  path: "/watchlist/{id}",
  summary: "Read an item of a watchlist",
  access: "member",
  response: watchedSchema,
});
export const unwatchContract = defineRoute({
  method: "DELETE",
  path: "/watchlist/{id}",
  summary: "Stop watching",
  access: "member",
  tokenScope: "TRADE",
});
