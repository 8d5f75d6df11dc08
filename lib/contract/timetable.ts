import * as z from "zod";
import type { Span } from "@/lib/domain/time/day-span";
import { DAY_MS, startOfDay } from "@/lib/domain/time/time";
import { WEEKDAYS } from "@/lib/domain/time/week";
import { daySchema, instantSchema, linksSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { timeZoneSchema } from "./time-zone";
import { violation } from "./violations";

export const MAX_TIMES_A_WEEK = 21;
export const MAX_HOLIDAYS = 30;
export const MAX_TIMETABLE_DAYS = 400;
export const MAX_TIMETABLE_ADVANCE = 1_000;
export const NEXT_STEPS_SHOWN = 5;

const spanShape = { firstDate: daySchema, lastDate: daySchema };
const isInOrder = ({ firstDate, lastDate }: Span): boolean => firstDate <= lastDate;
const OUT_OF_ORDER = { path: ["lastDate"], ...violation("beforeFirstDate") };

const weeklyTimeShape = {
  weekday: z.enum(WEEKDAYS),
  /** Local, as "08:30". */
  time: z.string().regex(/^([01]\d|2[0-3]):[0-5]\d$/, { error: "error.field.timeOfDay" }),
};

export const newTimetableSchema = z
  .strictObject({
    timeZone: timeZoneSchema,
    times: z
      .array(z.strictObject(weeklyTimeShape))
      .refine((times) => times.length > 0, violation("noTimes"))
      .refine(
        (times) => times.length <= MAX_TIMES_A_WEEK,
        violation("tooManyTimes", { max: MAX_TIMES_A_WEEK }),
      )
      .refine(
        (times) => new Set(times.map(({ weekday, time }) => weekday + time)).size === times.length,
        violation("timeTwice"),
      )
      .meta({ minItems: 1, maxItems: MAX_TIMES_A_WEEK }),
    /** The trading days that a step moves, or the weeks or months of a game with such bars. */
    advance: z.int().min(1).max(MAX_TIMETABLE_ADVANCE),
    /** Local days, both included, as are a holiday's. */
    ...spanShape,
    holidays: z
      .array(z.strictObject(spanShape).refine(isInOrder, OUT_OF_ORDER))
      .max(MAX_HOLIDAYS)
      .default([]),
    /** The steps that fall into a pause are never made. */
    paused: z.boolean().default(false),
  })
  .refine(isInOrder, OUT_OF_ORDER)
  .refine(
    ({ firstDate, lastDate }) =>
      !(startOfDay(lastDate) - startOfDay(firstDate) >= MAX_TIMETABLE_DAYS * DAY_MS),
    { path: ["lastDate"], ...violation("timetableTooLong", { max: MAX_TIMETABLE_DAYS }) },
  );
export type NewTimetable = z.infer<typeof newTimetableSchema>;

/** What the steps still to come add up to, if the timetable is not paused and nothing else moves the clock. */
const outlookSchema = z.object({
  stepCount: z.int(),
  firstStepAt: instantSchema.nullable(),
  lastStepAt: instantSchema.nullable(),
  /** The game's day after the last step. */
  reachedDate: daySchema,
  /** The last step reaches the game's last day, and so ends it. */
  endsGame: z.boolean(),
  /** The least `advance` that reaches the game's last day. Null if no allowed one does. */
  advanceToEnd: z.int().nullable(),
});
export type TimetableOutlook = z.infer<typeof outlookSchema>;

const timetableSchema = z.object({
  gameId: z.string(),
  timeZone: z.string(),
  times: z.array(z.object(weeklyTimeShape)),
  advance: z.int(),
  ...spanShape,
  holidays: z.array(z.object(spanShape)),
  paused: z.boolean(),
  /** The next five at most. None while paused. */
  nextSteps: z.array(instantSchema),
  /** For hosts, until the game ends. */
  outlook: outlookSchema.nullable(),
  links: linksSchema,
});
export type TimetableResource = z.infer<typeof timetableSchema>;

const answersTimetable = { response: timetableSchema, volatile: ["nextSteps", "outlook"] };

export const getTimetableContract = defineRoute({
  method: "GET",
  path: "/games/{id}/timetable",
  summary: "Read when a replay's clock steps by itself",
  access: "member",
  ...answersTimetable,
});
export const setTimetableContract = defineRoute({
  method: "PUT",
  path: "/games/{id}/timetable",
  summary: "Set the local times at which a replay's clock steps, from now on",
  access: "member",
  body: newTimetableSchema,
  ...answersTimetable,
});
export const deleteTimetableContract = defineRoute({
  method: "DELETE",
  path: "/games/{id}/timetable",
  summary: "Remove a replay's timetable",
  access: "member",
});
export const previewTimetableContract = defineRoute({
  method: "POST",
  path: "/games/{id}/timetable/preview",
  summary: "Work out how far a timetable would take a replay, without storing it",
  access: "member",
  body: newTimetableSchema,
  response: outlookSchema,
});
