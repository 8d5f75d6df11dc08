import * as z from "zod";
import { BAR_PERIODS } from "@/lib/domain/prices/bar-period";
import { INTERVALS } from "@/lib/domain/prices/prices";
import { clockSchema, pauseSettingsSchema } from "./clock";
import { feedKindSchema } from "./feed-kind";
import {
  currencySchema,
  daySchema,
  decimalText,
  flagParam,
  lineOfText,
  linksSchema,
  momentSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { TEAM_DECISIONS, TEAM_FORMATIONS } from "./team-rules";

export const OPEN_GAME_ID = "open";
export const MAX_CASH = "1000000000000";
export const MAX_INCOME = "100000000";

export const rankBySchema = z.enum(["RETURN", "SHARPE", "RISK_ADJUSTED", "WEALTH"]);
export type RankBy = z.infer<typeof rankBySchema>;

export function weighsRisk(rankBy: RankBy): rankBy is "SHARPE" | "RISK_ADJUSTED" {
  return rankBy === "SHARPE" || rankBy === "RISK_ADJUSTED";
}

export const executionSchema = z.enum(["IMMEDIATE", "NEXT_PRICE"]);

export const gameSchema = z.object({
  id: z.string(),
  name: z.string(),
  feed: feedKindSchema,
  /** Its prices are made up: it is on the simulated feed, or replays a generated dataset. */
  simulated: z.boolean(),
  /** It replays Robert Shiller's monthly series, as an era does. */
  realHistory: z.boolean(),
  hostId: z.string().nullable(),
  coHostIds: z.array(z.string()),
  /** It has not ended, and the accounts of all its hosts are erased or disabled. */
  hostless: z.boolean(),
  /** Null in the open game, where each player's own currency decides both. */
  currency: currencySchema.nullable(),
  startingCash: decimalText.nullable(),
  /** Both are shown to hosts and admins only, but for the code of the landing game. A `newEconomy` has no id. */
  datasetId: z.string().nullable(),
  joinCode: z.string().nullable(),
  /** In a blind game these and all its other dates are shifted. */
  startDate: daySchema.nullable(),
  endDate: daySchema.nullable(),
  commission: decimalText,
  commissionPercent: decimalText,
  execution: executionSchema,
  allowShort: z.boolean(),
  allowFractions: z.boolean(),
  /** The largest share of equity that a trade may leave in one instrument. */
  maxPositionPercent: decimalText.nullable(),
  /** Funds that hold a whole market may exceed that share. */
  capExemptsFunds: z.boolean(),
  /** A year. With `floatingRates` the first two are added to the feed's short rate. */
  cashRatePercent: decimalText,
  loanRatePercent: decimalText,
  borrowFeePercent: decimalText,
  floatingRates: z.boolean(),
  allowMargin: z.boolean(),
  allowBonds: z.boolean(),
  allowOptions: z.boolean(),
  /** These four limit only trades that open or add to a position. */
  maxTrades: z.int().nullable(),
  minPrice: decimalText.nullable(),
  maxVolumePercent: decimalText.nullable(),
  allowedTickers: z.array(z.string()).nullable(),
  /** The host's choice, if there was one. `benchmarkId` is the one in use. */
  benchmarkTicker: z.string().nullable(),
  /** Paid to every player each month, and grown with inflation. Players then have plans. */
  income: decimalText.nullable(),
  /** Bills and windfalls, the same for everybody. */
  lifeEvents: z.boolean(),
  /** Computer players with the same pay and bills, who have no rank. */
  rivals: z.boolean(),
  /** The most members of a team. Null where each player has a portfolio of their own. */
  teamSize: z.int().nullable(),
  teamDecision: z.enum(TEAM_DECISIONS),
  teamFormation: z.enum(TEAM_FORMATIONS),
  /** Where a majority decides: any member may still cancel a waiting order alone. */
  membersMayCancel: z.boolean(),
  requireNote: z.boolean(),
  rankBy: rankBySchema,
  blind: z.boolean(),
  /** Any member but a pupil may find it, look at it and join it without a code. */
  public: z.boolean(),
  /** Whether players may join after its first day. */
  allowLateJoin: z.boolean(),
  /** Whether players see each other's portfolios. */
  showHoldings: z.boolean(),
  allowComments: z.boolean(),
  /** Open to every member, and new users join it and land in it. Only an admin can make one. */
  landing: z.boolean(),
  /** One player's own game, whose clock they move. Nobody can join it. */
  practice: z.boolean(),
  /** What one step of its clock, and each "day" in its figures, stands for. */
  period: z.enum(BAR_PERIODS),
  ...pauseSettingsSchema.shape,
  /** The bar sizes that its history routes offer. */
  intervals: z.array(z.enum(INTERVALS)),
  /** The index that results are compared with, if the game has one. */
  benchmarkId: z.string().nullable(),
  playerCount: z.int(),
  /** The caller is one of its players. With teams they have no portfolio until they are in one. */
  plays: z.boolean(),
  /** The caller's, or their team's. */
  portfolioId: z.string().nullable(),
  teamId: z.string().nullable(),
  /** The caller's own. */
  section: z.string().nullable(),
  clock: clockSchema,
  /** Its waiting orders are being tried on the prices of a time in which no server ran. */
  catchingUp: z.boolean(),
  /** How many questions its hosts have asked, and the time on its clock after which none takes answers. */
  forecastCount: z.int(),
  forecastsCloseDate: momentSchema.nullable(),
  /** Rises whenever an announcement is made or removed. */
  announcementCount: z.int(),
  /** Those that have yet to open count too. */
  assignmentCount: z.int(),
  /** `join`, `clock`, `pause`, `edit`, `members`, `hosts`, `appoint`, `readmit`, `roster`, `end`, `copy`, `postpone`, `reveal` and `delete` are there for those who may. */
  links: linksSchema,
});
export type GameResource = z.infer<typeof gameSchema>;

export const MAX_GAME_NAME_LENGTH = 80;
export const gameNameSchema = lineOfText(MAX_GAME_NAME_LENGTH).min(1);

/** The rules that bear on results are fixed, so that every trade was made under the same ones. */
const gameChangesSchema = z
  .strictObject({
    name: gameNameSchema,
    /** As the game shows it, so shifted in a blind one. Null, on the wall clock, for no end. */
    endDate: daySchema.nullable(),
    allowLateJoin: z.boolean(),
    showHoldings: z.boolean(),
    allowComments: z.boolean(),
    ...pauseSettingsSchema.shape,
  })
  .partial();
export type GameChanges = z.infer<typeof gameChangesSchema>;

/** On the wall clock, the date is the present moment. */
export const answersGame = { response: gameSchema, volatile: ["clock.date", "catchingUp"] };

export const practiseContract = defineRoute({
  method: "POST",
  path: "/games/practice",
  summary: "Start a practice game alone, or go on with the caller's unfinished one",
  access: "member",
  tokenScope: "TRADE",
  query: z.object({ lesson: z.enum(["ONE_YEAR", "THIRTY_YEARS"]).default("ONE_YEAR") }),
  ...answersGame,
  statuses: [200, 201],
});
export type PracticeLesson = z.infer<typeof practiseContract.query>["lesson"];

export const listGamesContract = defineRoute({
  method: "GET",
  path: "/games",
  summary: "List the games that the caller plays in or hosts, the public ones still open, or all",
  access: "member",
  query: z.object({
    ...pagingParams(["createdAt", "name"], "desc"),
    /** `ALL` is for admins: every game but the open one and practice games. */
    scope: z.enum(["MINE", "PUBLIC", "ALL"]).default("MINE"),
    /** A part of the game's name, or of its first host's username. */
    q: lineOfText(100).optional(),
    hostless: flagParam.optional(),
  }),
  response: pageSchema(gameSchema),
});
export type GameQuery = z.infer<typeof listGamesContract.query>;

export const getGameContract = defineRoute({
  method: "GET",
  path: "/games/{id}",
  summary: "Read a game",
  access: "anyone",
  ...answersGame,
});
export const deleteGameContract = defineRoute({
  method: "DELETE",
  path: "/games/{id}",
  summary: "Erase a game and its portfolios",
  access: "member",
});
export const changeGameContract = defineRoute({
  method: "PATCH",
  path: "/games/{id}",
  summary: "Rename a game, move its end, or change who may join and what players see",
  access: "member",
  body: gameChangesSchema,
  ...answersGame,
});
export const endGameContract = defineRoute({
  method: "POST",
  path: "/games/{id}/end",
  summary: "End a game now, and freeze its results",
  access: "member",
  ...answersGame,
});
