import type { Language } from "@/lib/contract/language";
import type { NewGame } from "@/lib/contract/new-game";
import { violationAt } from "@/lib/contract/violations";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { addAssignments } from "../coursework/store-assignments";
import { createGame } from "../hosting/host-game";
import { storeTimetable } from "../hosting/store-timetable";
import { requireComingWeek } from "./calendar";
import { COURSE_ECONOMY, courseAssignments, courseTimetable } from "./syllabus";

/** Another world would not fit the readings or the timetable, and these rules can put a task out of reach. */
const NOT_WITH_COURSE = [
  ...["datasetId", "newEconomy", "era", "startDate", "endDate"],
  ...["income", "allowedTickers", "maxTrades", "minPrice", "maxVolumePercent"],
] as const;

/** A game, with the ten-week course in `language` if the form asks for it. */
export async function hostGame(caller: Caller, form: NewGame, language: Language): Promise<Game> {
  const { tenWeekCourse: course } = form;
  if (!course) return createGame(caller, form);
  if (form.feed !== "REPLAY") throw invalid(violationAt("tenWeekCourse", "replayOnly"));
  const misplaced = NOT_WITH_COURSE.filter((field) => form[field]);
  if (misplaced.length > 0)
    throw invalid(...misplaced.map((field) => violationAt(field, "notWithCourse")));
  requireComingWeek("tenWeekCourse.firstWeek", course.firstWeek, course.timeZone);
  return createGame(caller, { ...form, newEconomy: COURSE_ECONOMY }, async (tx, { id }) => {
    await addAssignments(tx, id, courseAssignments(course, language));
    await storeTimetable(tx, id, courseTimetable(course));
  });
}
