import type { NewAssignment } from "@/lib/contract/assignments";
import type { GameCopy } from "@/lib/contract/term";
import {
  hasDates,
  movedBy,
  weeksToBeginIn,
  weeksToLieAhead,
  type Calendar,
} from "@/lib/domain/time/school-weeks";
import type { Day } from "@/lib/domain/time/time";
import { timetableAgain } from "@/lib/domain/time/timetable";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { getHostedGame } from "@/lib/server/3-games/game-access";
import type { Assignment } from "../coursework/assignment";
import { instantText } from "../coursework/assignment-resource";
import { addAssignments } from "../coursework/store-assignments";
import { formOfCopy } from "../hosting/copy-game";
import { createGame } from "../hosting/host-game";
import { storeTimetable } from "../hosting/store-timetable";
import { calendarOf, requireComingWeek } from "./calendar";

function asNew(assignment: Assignment): NewAssignment {
  const { title, instructions, acceptsLate, showKeys, tasks, opensMs, dueMs } = assignment;
  const dates = { openDate: instantText(opensMs), dueDate: instantText(dueMs) };
  return { title, instructions, acceptsLate, showKeys, tasks, ...dates };
}

/** Dated assignments open by themselves, so their timetable must not wait for its host either. */
function calendarAgain(calendar: Calendar<Assignment>, firstWeek?: Day): Calendar<Assignment> {
  const { timetable, timeZone } = calendar;
  if (!hasDates(calendar))
    return { ...calendar, timetable: timetable && timetableAgain(timetable, clock.nowMs()) };
  if (!firstWeek) return movedBy(calendar, weeksToLieAhead(calendar, clock.nowMs()));
  requireComingWeek("firstWeek", firstWeek, timeZone);
  return movedBy(calendar, weeksToBeginIn(calendar, firstWeek));
}

export async function copyGame(caller: Caller, id: string, copy: GameCopy): Promise<Game> {
  const game = await getHostedGame(caller, id);
  const calendar = await calendarOf(game, copy.timeZone);
  const { assignments, timetable } = calendarAgain(calendar, copy.firstWeek);
  return createGame(caller, await formOfCopy(caller, game, copy.name), async (tx, made) => {
    if (assignments.length > 0) await addAssignments(tx, made.id, assignments.map(asNew));
    if (timetable) await storeTimetable(tx, made.id, timetable);
  });
}
