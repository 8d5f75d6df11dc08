import * as z from "zod";
import { currencySchema, decimalText, linksSchema, momentSchema } from "./fields";
import { rankBySchema, type RankBy } from "./games";
import { pageSchema, pagingParams } from "./paging";
import { resultTeamSchema } from "./result-team";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

export const MOST_WINNERS_NAMED = 3;

const leaderboardRowSchema = z.object({
  /** Players whose figures read the same share one: 1, 2, 2, 4. */
  rank: z.int(),
  /** At the close before. Null for a newcomer, if all were level, or where it is not worked out. */
  previousRank: z.int().nullable(),
  userId: z.string(),
  fullName: z.string().nullable(),
  /** Another player has this name, so show `userId` with it. */
  namesake: z.boolean(),
  equity: decimalText,
  currency: currencySchema,
  returnPercent: decimalText,
  /** Null under 20 days or with no volatility, and while a game that ignores risk is on. */
  sharpeRatio: decimalText.nullable(),
  /** As in a portfolio's performance. Null while a game that ignores risk is on. */
  riskAdjustedPercent: decimalText.nullable(),
  /** How many portfolios the player had in this game before the one that counts. */
  resetCount: z.int(),
  host: z.boolean(),
  /** A holding is valued at an old price or an old exchange rate. */
  stale: z.boolean(),
  profileImg: z.string().nullable(),
  /** Null unless the caller may open it. */
  portfolioId: z.string().nullable(),
  /** A player who never traded, and never set a plan, has a rank but cannot win. */
  traded: z.boolean(),
  /** Left with no positions and no equity. Such players share the last rank. */
  bust: z.boolean(),
  team: resultTeamSchema,
});
export type LeaderboardRow = z.infer<typeof leaderboardRowSchema>;

export const RANKED_FIGURE = {
  RETURN: "returnPercent",
  SHARPE: "sharpeRatio",
  RISK_ADJUSTED: "riskAdjustedPercent",
  WEALTH: "equity",
} as const satisfies Record<RankBy, keyof LeaderboardRow>;

const benchmarkFiguresSchema = z.object({
  /** Null for the equal-weighted basket of stocks that stands in where a game has no index. */
  index: z.object({ id: z.string(), name: z.string() }).nullable(),
  /** False for a price index. */
  withDividends: z.boolean(),
  returnPercent: decimalText,
  sharpeRatio: decimalText.nullable(),
  riskAdjustedPercent: decimalText.nullable(),
  /** What the starting cash has become. Only in a game without an income that ranks by wealth. */
  equity: decimalText.optional(),
});
export type BenchmarkFigures = z.infer<typeof benchmarkFiguresSchema>;

export const rivalSchema = z.object({
  kind: z.enum(["SAVINGS", "INDEX", "BALANCED", "CHASER"]),
  /** These two are in the caller's language. */
  name: z.string(),
  description: z.string(),
  /** The funds in its plan now. With none, it is all in savings. */
  holds: z.array(z.object({ id: z.string(), name: z.string() })),
  equity: decimalText,
  currency: currencySchema,
  returnPercent: decimalText,
  /** Players who are level with it stand above it. */
  playersAbove: z.int(),
});
export type Rival = z.infer<typeof rivalSchema>;
export type RivalKind = Rival["kind"];

const sharedLifeSchema = z.object({
  /** How many months have been paid, and how many the game has. */
  month: z.int(),
  monthCount: z.int(),
  currency: currencySchema,
  /** That of the latest payday. */
  pay: decimalText,
  /** The starting cash, pay and windfalls, less bills. */
  paidIn: decimalText,
  /** The rise of consumer prices since the first day. */
  inflationPercent: decimalText,
  /** The bill or windfall of this month or the three before. A bill's amount is below zero. */
  event: z.object({ month: z.int(), amount: decimalText, text: z.string() }).nullable(),
});
export type SharedLifeResource = z.infer<typeof sharedLifeSchema>;

const leaderboardSchema = pageSchema(leaderboardRowSchema).extend({
  rankBy: rankBySchema,
  /** The game time of these figures. */
  date: momentSchema,
  /** How long ago they may have been worked out; 0 where they follow every change at once. */
  maxAgeSeconds: z.int(),
  /** While the game catches up, the figures leave out what waiting orders did in the meantime. */
  catchingUp: z.boolean(),
  /** The row of the caller or their team, whatever the page. */
  own: leaderboardRowSchema.nullable(),
  /**
   * Bought at the game's start and held. Players who are level with it stand above it. Null where wealth
   * that includes pay is ranked.
   */
  benchmark: benchmarkFiguresSchema.extend({ playersAbove: z.int() }).nullable(),
  /** Computer players with the same pay and bills, richest first. They have no rank. */
  rivals: z.array(rivalSchema),
  /** What all players have in common. Null in a game without an income. */
  life: sharedLifeSchema.nullable(),
  /** Null until the game has ended. */
  outcome: z
    .object({
      /** The best of those who traded: the first 3 of `winnerCount`, who share a rank. */
      winners: z.array(leaderboardRowSchema),
      winnerCount: z.int(),
      traderCount: z.int(),
      /** Players who never traded and rank above the winners. */
      idleAhead: z.int(),
      /** Traders who beat the benchmark, or without one the index rival, by `rankBy`. Null if it has no such figure. */
      tradersAhead: z.int().nullable(),
    })
    .nullable(),
});
export type LeaderboardResource = z.infer<typeof leaderboardSchema>;

const benchmarkCurveSchema = z.object({
  benchmark: benchmarkFiguresSchema.nullable(),
  curve: z.array(z.object({ date: momentSchema, returnPercent: decimalText })),
  links: linksSchema,
});
export type BenchmarkCurveResource = z.infer<typeof benchmarkCurveSchema>;

export const getLeaderboardContract = defineRoute({
  method: "GET",
  path: "/games/{id}/leaderboard",
  summary: "Rank a game's players, beside its benchmark",
  access: "member",
  query: z.object({ ...pagingParams(["rank"]), section: sectionParam }),
  response: leaderboardSchema,
});
export type LeaderboardQuery = z.infer<typeof getLeaderboardContract.query>;

export const getBenchmarkCurveContract = defineRoute({
  method: "GET",
  path: "/games/{id}/benchmark",
  summary: "Read the return of a game's benchmark from its start until now",
  access: "member",
  response: benchmarkCurveSchema,
});
