import * as z from "zod";
import { pauseSettingsSchema, secondsPerDaySchema } from "./clock";
import { ECONOMY_SPAN_RULE, economySpanFields } from "./economy-span";
import { feedKindSchema } from "./feed-kind";
import { currencySchema, daySchema, decimalInput, referenceSchema } from "./fields";
import {
  answersGame,
  executionSchema,
  gameNameSchema,
  MAX_CASH,
  MAX_INCOME,
  rankBySchema,
} from "./games";
import { defineRoute } from "./route-contract";
import { SCENARIOS } from "./scenarios";
import { MAX_TEAM_SIZE, TEAM_DECISIONS, TEAM_FORMATIONS } from "./team-rules";
import { tenWeekCourseSchema } from "./term";
import { violation } from "./violations";

// Apart from games.ts, which every page loads.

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
    /** In place of a dataset and dates: four years of its own economy, a timetable, and ten assignments in the caller's language. */
    tenWeekCourse: tenWeekCourseSchema.optional(),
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
    /** Only where the feed has rates: in a generated economy or real history. */
    allowBonds: z.boolean().default(false),
    /** Not on live prices, nor on weekly or monthly bars. */
    allowOptions: z.boolean().default(false),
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
