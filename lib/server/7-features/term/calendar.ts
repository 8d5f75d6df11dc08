import { MAX_WEEKS_AHEAD } from "@/lib/contract/term";
import { violationAt } from "@/lib/contract/violations";
import { weekAt, type Calendar } from "@/lib/domain/time/school-weeks";
import type { Day } from "@/lib/domain/time/time";
import { weeksBetween } from "@/lib/domain/time/week";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Game } from "@/lib/server/3-games/game";
import { assignmentsOf, type Assignment } from "../coursework/assignment";

export async function calendarOf(
  { id, timetable }: Game,
  timeZone = "UTC",
  tx?: Db,
): Promise<Calendar<Assignment>> {
  const assignments = await assignmentsOf(id, tx);
  return { timeZone: timetable?.timeZone ?? timeZone, assignments, timetable };
}

/** The present week will do, unless `notBegun`. */
export function requireComingWeek(
  field: string,
  day: Day,
  timeZone: string,
  { notBegun = false } = {},
): void {
  const weeks = weeksBetween(weekAt(clock.nowMs(), timeZone), day);
  if (weeks < 0) throw invalid(violationAt(field, "weekOver"));
  if (weeks === 0 && notBegun) throw invalid(violationAt(field, "weekBegun"));
  if (weeks > MAX_WEEKS_AHEAD)
    throw invalid(violationAt(field, "weekTooFar", { max: MAX_WEEKS_AHEAD }));
}
