import * as z from "zod";
import { INTERVALS } from "@/lib/domain/prices";
import { feedKindSchema } from "./feed-kind";
import {
  currencySchema,
  daySchema,
  decimalInput,
  decimalText,
  lineOfText,
  linksSchema,
  momentSchema,
  referenceSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const OPEN_GAME_ID = "open";
export const MAX_ADVANCE_DAYS = 100_000;

export const executionSchema = z.enum(["IMMEDIATE", "NEXT_PRICE"]);

export const clockSchema = z.object({
  date: momentSchema,
  running: z.boolean(),
  ended: z.boolean(),
});
export type ClockResource = z.infer<typeof clockSchema>;

export const gameSchema = z.object({
  id: z.string(),
  name: z.string(),
  feed: feedKindSchema,
  /** Its prices are made up: it is on the simulated feed, or replays a generated dataset. */
  simulated: z.boolean(),
  hostId: z.string().nullable(),
  /** Null in the open game, where each player's own currency decides both. */
  currency: currencySchema.nullable(),
  startingCash: decimalText.nullable(),
  /** Both are shown to the host and admins only, but for the code of the landing game. */
  datasetId: z.string().nullable(),
  joinCode: z.string().nullable(),
  startDate: daySchema.nullable(),
  endDate: daySchema.nullable(),
  commission: decimalText,
  commissionPercent: decimalText,
  execution: executionSchema,
  allowShort: z.boolean(),
  allowFractions: z.boolean(),
  /** Open to every member, and new users join it and land in it. Only an admin can make one. */
  landing: z.boolean(),
  /** The bar sizes that its history routes offer. */
  intervals: z.array(z.enum(INTERVALS)),
  /** The index that results are compared with, if the game has one. */
  benchmarkId: z.string().nullable(),
  playerCount: z.int(),
  /** The caller's. */
  portfolioId: z.string().nullable(),
  clock: clockSchema,
  /** `clock` is among them for a caller who may move it, `delete` for one who may delete it. */
  links: linksSchema,
});
export type GameResource = z.infer<typeof gameSchema>;

export const newGameSchema = z
  .strictObject({
    name: lineOfText(80).min(1),
    feed: feedKindSchema,
    currency: currencySchema,
    startingCash: decimalInput({ places: 2, max: "1000000000000" }),
    datasetId: referenceSchema.nullish(),
    startDate: daySchema.nullish(),
    endDate: daySchema.nullish(),
    commission: decimalInput({ places: 2, max: "1000000", allowZero: true }).default("0"),
    commissionPercent: decimalInput({ places: 4, max: "10", allowZero: true }).default("0"),
    execution: executionSchema.optional(),
    allowShort: z.boolean().default(false),
    allowFractions: z.boolean().default(false),
    landing: z.boolean().default(false),
  })
  .refine(({ startDate, endDate }) => !startDate || !endDate || startDate < endDate, {
    path: ["endDate"],
    ...violation("notAfterStart"),
  });
export type NewGame = z.infer<typeof newGameSchema>;

const clockMoveSchema = z
  .strictObject({
    advance: z.int().min(1).max(MAX_ADVANCE_DAYS).optional(),
    to: daySchema.optional(),
  })
  .refine(({ advance, to }) => (advance === undefined) !== (to === undefined), {
    path: ["advance"],
    ...violation("exactlyOne", { options: "advance, to" }),
  });
export type ClockMove = z.infer<typeof clockMoveSchema>;

const joinSchema = z.strictObject({ joinCode: referenceSchema });
const membershipSchema = z.object({
  gameId: z.string(),
  userId: z.string(),
  portfolioId: z.string(),
  links: linksSchema,
});
export type MembershipResource = z.infer<typeof membershipSchema>;

export const createGameContract = defineRoute({
  method: "POST",
  path: "/games",
  summary: "Host a game, and join it",
  access: "member",
  body: newGameSchema,
  response: gameSchema,
});
export const listGamesContract = defineRoute({
  method: "GET",
  path: "/games",
  summary: "List the games that the caller plays in",
  access: "member",
  query: z.object(pagingParams(["createdAt", "name"], "desc")),
  response: pageSchema(gameSchema),
});
export type GameQuery = z.infer<typeof listGamesContract.query>;

export const getGameContract = defineRoute({
  method: "GET",
  path: "/games/{id}",
  summary: "Read a game",
  access: "anyone",
  response: gameSchema,
});
export const deleteGameContract = defineRoute({
  method: "DELETE",
  path: "/games/{id}",
  summary: "Erase a game and its portfolios",
  access: "member",
});
export const joinGameContract = defineRoute({
  method: "POST",
  path: "/games/{id}/members",
  summary: "Join a game",
  access: "member",
  body: joinSchema,
  response: membershipSchema,
});
export const joinByCodeContract = defineRoute({
  ...joinGameContract,
  path: "/games/join",
  summary: "Join the game that a code belongs to",
});
export const moveClockContract = defineRoute({
  method: "POST",
  path: "/games/{id}/clock",
  summary: "Move a replay's clock forward",
  access: "member",
  body: clockMoveSchema,
  response: clockSchema,
});
