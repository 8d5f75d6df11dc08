import type { Postponement } from "@/lib/contract/term";
import { MAX_HOLIDAYS, MAX_TIMETABLE_DAYS, newTimetableSchema } from "@/lib/contract/timetable";
import { violationAt } from "@/lib/contract/violations";
import {
  hasDatesIn,
  withWeekBack,
  withWeekOff,
  type Calendar,
} from "@/lib/domain/time/school-weeks";
import { mondayOf, weeksAfter } from "@/lib/domain/time/week";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import type { Assignment } from "../coursework/assignment";
import { instantText } from "../coursework/assignment-resource";
import { storeChange } from "../coursework/store-assignments";
import { storeTimetable } from "../hosting/store-timetable";
import { calendarOf, requireComingWeek } from "./calendar";

function postponed(
  calendar: Calendar<Assignment>,
  { week, weekCount }: Postponement,
): Calendar<Assignment> {
  requireComingWeek("week", week, calendar.timeZone, { notBegun: true });
  const monday = mondayOf(week);
  if (weekCount < 0) {
    if (hasDatesIn(calendar, monday)) throw invalid(violationAt("week", "weekNotOff"));
    return withWeekBack(calendar, monday);
  }
  const mondays = Array.from({ length: weekCount }, (_, weeks) => weeksAfter(monday, weeks));
  return mondays.reduce(withWeekOff, calendar);
}

export async function postpone(caller: Caller, id: string, change: Postponement): Promise<Game> {
  await getHostedGame(caller, id);
  return withLockedGame(id, async (tx, game) => {
    if (game.ended) throw new ApiError(409, "game.ended");
    const before = await calendarOf(game, change.timeZone, tx);
    const { assignments, timetable } = postponed(before, change);
    if (timetable) {
      const limits = { days: MAX_TIMETABLE_DAYS, holidays: MAX_HOLIDAYS };
      if (!newTimetableSchema.safeParse(timetable).success)
        throw invalid(violationAt("week", "timetableOutgrown", limits));
      await storeTimetable(tx, id, timetable);
    }
    for (const [place, { opensMs, dueMs }] of assignments.entries()) {
      const stored = before.assignments[place];
      if (!stored || (stored.opensMs === opensMs && stored.dueMs === dueMs)) continue;
      await storeChange(tx, stored, {
        openDate: instantText(opensMs),
        dueDate: instantText(dueMs),
      });
    }
    return getGame(id, tx);
  });
}
