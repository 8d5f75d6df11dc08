import * as z from "zod";
import { BAR_PERIODS } from "@/lib/domain/prices/bar-period";
import { INTERVALS } from "@/lib/domain/prices/prices";
import { clockSchema, pauseSettingsSchema, secondsPerDaySchema } from "./clock";
import { ECONOMY_SPAN_RULE, economySpanFields } from "./economy-span";
import { feedKindSchema } from "./feed-kind";
import {
  currencySchema,
  daySchema,
  decimalInput,
  decimalText,
  flagParam,
  lineOfText,
  linksSchema,
  referenceSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { SCENARIOS } from "./scenarios";
import { MAX_TEAM_SIZE, TEAM_DECISIONS, TEAM_FORMATIONS } from "./team-rules";
import { violation } from "./violations";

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
  clock: clockSchema,
  /** Its waiting orders are being tried on the prices of a time in which no server ran. */
  catchingUp: z.boolean(),
  /** Rises when a host moves its end, pauses or resumes its trading, or resets a player. */
  announcementCount: z.int(),
  /** `join`, `clock`, `pause`, `edit`, `members`, `hosts`, `appoint`, `readmit`, `roster`, `end`, `copy`, `reveal` and `delete` are there for those who may. */
  links: linksSchema,
});
export type GameResource = z.infer<typeof gameSchema>;

export const MAX_GAME_NAME_LENGTH = 80;
const gameNameSchema = lineOfText(MAX_GAME_NAME_LENGTH).min(1);

export const MAX_TRADES = 100_000;
export const MAX_ALLOWED_TICKERS = 500;
/** Below zero only as a spread on a floating rate. */
const rateOrSpread = decimalInput({ places: 4, min: "-10", max: "100" });
const isRate = (floating: boolean, percent: string): boolean =>
  floating || !percent.startsWith("-");

export const newGameSchema = z
  .strictObject({
    name: gameNameSchema,
    feed: feedKindSchema,
    currency: currencySchema,
    startingCash: decimalInput({ places: 2, max: MAX_CASH }),
    datasetId: referenceSchema.nullish(),
    /** In place of a dataset and dates: generated for this game, and anew for each copy. */
    newEconomy: z
      .strictObject({ scenario: z.enum(SCENARIOS).optional(), ...economySpanFields })
      .refine(...ECONOMY_SPAN_RULE)
      .optional(),
    /** In place of a dataset and dates: 30 years of real history, played blind. With no year, one is drawn. */
    era: z.strictObject({ startYear: z.int().optional() }).optional(),
    startDate: daySchema.nullish(),
    endDate: daySchema.nullish(),
    commission: decimalInput({ places: 2, max: "1000000", allowZero: true }).default("0"),
    commissionPercent: decimalInput({ places: 4, max: "10", allowZero: true }).default("0"),
    execution: executionSchema.optional(),
    allowShort: z.boolean().default(false),
    allowFractions: z.boolean().default(false),
    maxPositionPercent: decimalInput({ places: 2, max: "100" }).nullish(),
    capExemptsFunds: z.boolean().default(false),
    cashRatePercent: rateOrSpread.default("0"),
    loanRatePercent: rateOrSpread.default("0"),
    borrowFeePercent: decimalInput({ places: 4, max: "100", allowZero: true }).default("0"),
    floatingRates: z.boolean().default(false),
    allowMargin: z.boolean().default(false),
    maxTrades: z.int().min(1).max(MAX_TRADES).nullish(),
    minPrice: decimalInput({ places: 6, max: "1000000" }).nullish(),
    maxVolumePercent: decimalInput({ places: 4, max: "100" }).nullish(),
    allowedTickers: z.array(referenceSchema).min(1).max(MAX_ALLOWED_TICKERS).nullish(),
    benchmarkTicker: referenceSchema.toUpperCase().nullish(),
    income: decimalInput({ places: 2, max: MAX_INCOME }).nullish(),
    lifeEvents: z.boolean().default(false),
    rivals: z.boolean().default(false),
    teamSize: z.int().min(1).max(MAX_TEAM_SIZE).nullish(),
    teamDecision: z.enum(TEAM_DECISIONS).default("ANY_MEMBER"),
    teamFormation: z.enum(TEAM_FORMATIONS).default("HOST"),
    membersMayCancel: z.boolean().default(false),
    requireNote: z.boolean().default(false),
    rankBy: rankBySchema.default("RETURN"),
    blind: z.boolean().default(false),
    public: z.boolean().default(false),
    allowLateJoin: z.boolean().default(true),
    showHoldings: z.boolean().default(false),
    allowComments: z.boolean().default(true),
    landing: z.boolean().default(false),
    ...pauseSettingsSchema.partial().shape,
    /** Of a replay's clock, once a host runs it: 2 if left out. */
    secondsPerDay: secondsPerDaySchema.optional(),
    hostPlays: z.boolean().default(true),
  })
  // A game on the wall clock may last one day; a replay must step at least once.
  .refine(
    ({ feed, startDate, endDate }) =>
      !startDate || !endDate || startDate < endDate || (feed !== "REPLAY" && startDate === endDate),
    { path: ["endDate"], ...violation("notAfterStart") },
  )
  .refine(({ floatingRates, cashRatePercent }) => isRate(floatingRates, cashRatePercent), {
    path: ["cashRatePercent"],
    ...violation("notNegative"),
  })
  .refine(({ floatingRates, loanRatePercent }) => isRate(floatingRates, loanRatePercent), {
    path: ["loanRatePercent"],
    ...violation("notNegative"),
  })
  // A loan rate without margin is no such contradiction, since a cover can overdraw.
  .refine(({ allowShort, borrowFeePercent }) => allowShort || !(Number(borrowFeePercent) > 0), {
    path: ["borrowFeePercent"],
    ...violation("needsShorts"),
  })
  .refine(
    ({ teamSize, teamDecision, teamFormation }) =>
      Boolean(teamSize) || (teamDecision === "ANY_MEMBER" && teamFormation === "HOST"),
    { path: ["teamSize"], ...violation("required") },
  )
  // Signing up must never fail for want of room in a team.
  .refine(({ teamSize, landing }) => !teamSize || !landing, {
    path: ["landing"],
    ...violation("notWithTeams"),
  });
export type NewGame = z.infer<typeof newGameSchema>;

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
const answersGame = { response: gameSchema, volatile: ["clock.date", "catchingUp"] };

export const createGameContract = defineRoute({
  method: "POST",
  path: "/games",
  summary: "Host a game, and join it",
  access: "member",
  tokenScope: "TRADE",
  body: newGameSchema,
  ...answersGame,
  statuses: [201],
});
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
export const copyGameContract = defineRoute({
  method: "POST",
  path: "/games/{id}/copies",
  summary: "Host a new game with the same rules, and no players yet",
  access: "member",
  body: z.strictObject({ name: gameNameSchema }),
  ...answersGame,
  statuses: [201],
});
