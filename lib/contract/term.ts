import * as z from "zod";
import { daySchema } from "./fields";
import { answersGame, gameNameSchema } from "./games";
import { defineRoute } from "./route-contract";
import { timeZoneSchema } from "./time-zone";
import { violation } from "./violations";

export const COURSE_WEEKS = 10;
export const MAX_WEEKS_AHEAD = 52;
export const MAX_WEEKS_OFF = 4;

export const tenWeekCourseSchema = z.strictObject({
  /** Any day of it. A week runs from Monday to Sunday. */
  firstWeek: daySchema,
  timeZone: timeZoneSchema,
});
export type TenWeekCourse = z.infer<typeof tenWeekCourseSchema>;

/** Where the game has a timetable, that one's is used. Otherwise UTC if left out. */
const zoneWithoutTimetable = timeZoneSchema.optional();

export const copyGameContract = defineRoute({
  method: "POST",
  path: "/games/{id}/copies",
  summary: "Host a new game with the same rules and assignments, and no players yet",
  access: "member",
  body: z.strictObject({
    name: gameNameSchema,
    /** Any day of the week in which its assignments begin. If left out, the first that lies ahead. */
    firstWeek: daySchema.optional(),
    timeZone: zoneWithoutTimetable,
  }),
  ...answersGame,
  statuses: [201],
});
export type GameCopy = z.infer<typeof copyGameContract.body>;

export const postponeContract = defineRoute({
  method: "POST",
  path: "/games/{id}/postponements",
  summary: "Take weeks off, moving all later dates of assignments and the timetable",
  access: "member",
  body: z.strictObject({
    /** Any day of the first week off, which must not have begun. */
    week: daySchema,
    /** −1 takes a week off back. */
    weekCount: z
      .int()
      .min(-1)
      .max(MAX_WEEKS_OFF)
      .refine((count) => count !== 0, violation("noWeeks"))
      .default(1),
    timeZone: zoneWithoutTimetable,
  }),
  ...answersGame,
});
export type Postponement = z.infer<typeof postponeContract.body>;
