import * as z from "zod";
import { FORECAST_KINDS, HORIZONS } from "@/lib/domain/forecasts/question";
import { COMPANY_ENDS } from "@/lib/domain/prices/prices";
import { decimalText, instantSchema, linksSchema, momentSchema, referenceSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";
import { violation } from "./violations";

export const MAX_FORECASTS = 200;
export const MAX_OPEN_FORECASTS = 5;
export const DEFAULT_ANSWER_MINUTES = 10;
const MAX_ANSWER_MINUTES = 7 * 24 * 60;
/** In a smaller spread a player could tell what the others said. */
export const FEWEST_ANSWERS_SHOWN = 3;

const statusSchema = z.enum(["OPEN", "WAITING", "RESOLVED", "VOID"]);

const forecastSchema = z.object({
  id: z.string(),
  gameId: z.string(),
  kind: z.enum(FORECAST_KINDS),
  ticker: z.string(),
  name: z.string(),
  /** Of `BEATS_INDEX`: the game's benchmark. */
  indexTicker: z.string().nullable(),
  indexName: z.string().nullable(),
  /** Of `FALLS`: by more than this, from the start to the end. */
  fallPercent: z.int().nullable(),
  horizon: z.enum(HORIZONS),
  /** False beside a price index, whose dividends are not known. */
  withDividends: z.boolean(),
  /** On the game's clock. Answers are taken up to it, and prices count from it. */
  startDate: momentSchema,
  /** `VOID` once the game has ended too early to tell. */
  status: statusSchema,
  result: z
    .object({
      outcome: z.boolean(),
      date: momentSchema,
      returnPercent: decimalText,
      indexPercent: decimalText.nullable(),
      /** Where the stock's prices ended on the way. */
      endReason: z.enum([...COMPANY_ENDS, "UNKNOWN"]).nullable(),
    })
    .nullable(),
  /** The caller's answer, and its score once it is resolved. */
  probabilityPercent: z.int().nullable(),
  brier: decimalText.nullable(),
  /** Both are of the players who are not hosts, in the `section` if one is asked for. */
  answerCount: z.int(),
  playerCount: z.int(),
  /** The answers nearest to 0%, 10% … 100%. Hosts see it at once, others once answers are final and there are 3. */
  spread: z.object({ counts: z.array(z.int()), meanPercent: z.int() }).nullable(),
  /** `answer`, `answers` and `delete` are there for those who may. */
  links: linksSchema,
});
export type ForecastResource = z.infer<typeof forecastSchema>;

const newForecastSchema = z
  .strictObject({
    kind: z.enum(FORECAST_KINDS),
    ticker: referenceSchema,
    horizon: z.enum(HORIZONS),
    fallPercent: z.int().min(1).max(99).optional(),
    /** How long it takes answers on the wall clock; 10 if left out. A replay ignores it. */
    answerMinutes: z.int().min(1).max(MAX_ANSWER_MINUTES).optional(),
  })
  .refine(({ kind, fallPercent }) => kind !== "FALLS" || fallPercent !== undefined, {
    path: ["fallPercent"],
    ...violation("required"),
  })
  .refine(({ kind, fallPercent }) => kind === "FALLS" || fallPercent === undefined, {
    path: ["fallPercent"],
    ...violation("unknown"),
  });
export type NewForecast = z.infer<typeof newForecastSchema>;

/** For hosts alone, since two groups' figures may differ by one player's answer. */
const ofSection = { section: sectionParam };

const list = { path: "/games/{id}/forecasts", access: "member" } as const;
const one = { path: "/games/{id}/forecasts/{forecastId}", access: "member" } as const;

export const listForecastsContract = defineRoute({
  ...list,
  method: "GET",
  summary: "List the questions that a game's hosts have asked about its prices",
  query: z.object({
    ...pagingParams(["createdAt"], "desc"),
    ...ofSection,
    status: statusSchema.optional(),
  }),
  response: pageSchema(forecastSchema),
});
export const askForecastContract = defineRoute({
  ...list,
  method: "POST",
  summary: "Ask the players for a forecast. A replay must be paused",
  body: newForecastSchema,
  response: forecastSchema,
  statuses: [201],
});
export const getForecastContract = defineRoute({
  ...one,
  method: "GET",
  summary: "Read a question, with the caller's answer",
  query: z.object(ofSection),
  response: forecastSchema,
});
export const deleteForecastContract = defineRoute({
  ...one,
  method: "DELETE",
  summary: "Erase a question and its answers",
});
export const answerForecastContract = defineRoute({
  method: "PUT",
  path: "/games/{id}/forecasts/{forecastId}/answer",
  summary:
    "Give or change one's probability, until the game's clock has passed the question's start",
  access: "member",
  body: z.strictObject({ probabilityPercent: z.int().min(0).max(100) }),
  response: forecastSchema,
});

const forecaster = {
  userId: z.string(),
  fullName: z.string().nullable(),
  namesake: z.boolean(),
  section: z.string().nullable(),
  teamId: z.string().nullable(),
};

const forecastAnswerSchema = z.object({
  ...forecaster,
  /** Both are null for one who has not answered. */
  probabilityPercent: z.int().nullable(),
  answeredAt: instantSchema.nullable(),
});
export type ForecastAnswerResource = z.infer<typeof forecastAnswerSchema>;

export const listForecastAnswersContract = defineRoute({
  method: "GET",
  path: "/games/{id}/forecasts/{forecastId}/answers",
  summary: "List each player's answer to a question, for hosts",
  access: "member",
  query: z.object({ ...pagingParams(["fullName"]), ...ofSection }),
  response: pageSchema(forecastAnswerSchema),
});

const scoreSchema = z.object({
  /** The resolved questions that it rests on. */
  questionCount: z.int(),
  /** The mean of (probability − outcome)², from 0, the best, to 1. Always saying 50% scores 0.25. */
  brier: decimalText,
  /** Answers of like confidence, and how often they came true, with a 90% interval. */
  calibration: z.array(
    z.object({
      answerCount: z.int(),
      questionCount: z.int(),
      saidPercent: z.int(),
      happenedPercent: z.int(),
      lowPercent: z.int(),
      highPercent: z.int(),
    }),
  ),
});
export type ForecastScore = z.infer<typeof scoreSchema>;

const forecastScoresSchema = z.object({
  /** Of all answers together. `crowdBrier` scores the mean answer to each question. */
  overall: scoreSchema.extend({ crowdBrier: decimalText }).nullable(),
  /** Those with a resolved answer, best first. A player gets their own row alone. */
  players: z.array(scoreSchema.extend(forecaster)),
  links: linksSchema,
});
export type ForecastScores = z.infer<typeof forecastScoresSchema>;

export const getForecastScoresContract = defineRoute({
  method: "GET",
  path: "/games/{id}/forecast-scores",
  summary: "Read the Brier scores and calibration of a game's resolved forecasts",
  access: "member",
  query: z.object(ofSection),
  response: forecastScoresSchema,
});
