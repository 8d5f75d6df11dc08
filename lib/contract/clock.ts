import * as z from "zod";
import { daySchema, instantSchema, momentSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_ADVANCE_DAYS = 100_000;
export const MIN_SECONDS_PER_DAY = 0.5;
export const MAX_SECONDS_PER_DAY = 86_400;

export const secondsPerDaySchema = z.number().min(MIN_SECONDS_PER_DAY).max(MAX_SECONDS_PER_DAY);

/** When a replay's clock pauses by itself. */
export const pauseSettingsSchema = z.object({
  /** Only a generated economy has news. */
  pauseAtBigNews: z.boolean(),
  /** These two act only in a game with an income. */
  pauseEveryFiveYears: z.boolean(),
  pauseAfterCrash: z.boolean(),
});
export type PauseSettings = z.infer<typeof pauseSettingsSchema>;
export const PAUSE_SETTINGS = pauseSettingsSchema.keyof().options;

/** One day can have several reasons. Percentages are whole, and null where the game has no such figure. */
const pauseReasonsSchema = z.object({
  news: z.literal(true).optional(),
  milestone: z
    .object({
      /** Since the first day: 5, 10, 15 and so on. */
      years: z.int(),
      /** The benchmark's change over the last five years. */
      marketPercent: z.int().nullable(),
      /** The change of consumer prices since the first day. */
      pricesPercent: z.int().nullable(),
    })
    .optional(),
  crash: z
    .object({
      /** 1 for the game's first. */
      number: z.int(),
      /** How far the benchmark is below its peak. */
      fallPercent: z.int(),
    })
    .optional(),
});
export type PauseReasons = z.infer<typeof pauseReasonsSchema>;

export const clockSchema = z.object({
  date: momentSchema,
  /** On the wall clock, false while trading is paused: time and prices go on. */
  running: z.boolean(),
  ended: z.boolean(),
  /** The speed at which a replay runs, or would if resumed. Null on the wall clock. */
  secondsPerDay: z.number().nullable(),
  /** There only while a timetable has a step to come. */
  nextStepAt: instantSchema.optional(),
  /** There only while the clock stands because it paused by itself. */
  pausedFor: pauseReasonsSchema.optional(),
});
export type ClockResource = z.infer<typeof clockSchema>;

export function setsPauses(move: Partial<PauseSettings>): boolean {
  return PAUSE_SETTINGS.some((name) => move[name] !== undefined);
}

const clockMoveSchema = z
  .strictObject({
    advance: z.int().min(1).max(MAX_ADVANCE_DAYS).optional(),
    to: daySchema.optional(),
    secondsPerDay: secondsPerDaySchema.optional(),
    running: z.boolean().optional(),
    /** If false, a step that would end the game is refused, and so is running into its last day at once. */
    mayEnd: z.boolean().optional(),
    // Alone, or with a move, which they already apply to.
    ...pauseSettingsSchema.partial().shape,
  })
  .refine(
    ({ advance, to, secondsPerDay, running, ...rest }) => {
      const moves = [advance, to, secondsPerDay ?? running].filter((move) => move !== undefined);
      return moves.length === 1 || (moves.length === 0 && setsPauses(rest));
    },
    {
      path: ["advance"],
      ...violation("exactlyOne", { options: "advance, to, secondsPerDay, running" }),
    },
  );
export type ClockMove = z.infer<typeof clockMoveSchema>;

export const moveClockContract = defineRoute({
  method: "POST",
  path: "/games/{id}/clock",
  summary: "Step a replay's clock forward, run it or pause it; on the wall clock, pause trading",
  access: "member",
  tokenScope: "TRADE",
  body: clockMoveSchema,
  response: clockSchema,
});
