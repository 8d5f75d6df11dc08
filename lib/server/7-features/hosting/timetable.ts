import { getGameContract } from "@/lib/contract/games";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  getTimetableContract,
  NEXT_STEPS_SHOWN,
  MAX_TIMETABLE_ADVANCE,
  setTimetableContract,
  type TimetableOutlook,
  type TimetableResource,
} from "@/lib/contract/timetable";
import { stepsAfter, stepsToEnd, type Timetable } from "@/lib/domain/time/timetable";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { mayCall, type Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { getHostedGame, getVisibleGame, mayHost } from "@/lib/server/3-games/game-access";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { realDaysAhead, requireReplayInPlay } from "./move-clock";
import { storeTimetable } from "./store-timetable";

function instantOf(timeMs: number | undefined): string | null {
  return timeMs === undefined ? null : new Date(timeMs).toISOString();
}

function timetableOf({ timetable }: Game): Timetable {
  if (!timetable) throw new ApiError(404, "timetable.not.found");
  return timetable;
}

async function outlookOf(game: Game, timetable: Timetable): Promise<TimetableOutlook> {
  const { clockDate } = requireReplayInPlay(game);
  const ahead = await realDaysAhead(game);
  const all = stepsAfter(timetable, clock.nowMs());
  const needed = stepsToEnd(timetable, ahead.length);
  const steps = all.slice(0, needed);
  const reached = ahead.slice(0, steps.length * timetable.advance).at(-1);
  const advanceToEnd = Math.ceil(Math.max(ahead.length, 1) / all.length);
  return {
    stepCount: steps.length,
    firstStepAt: instantOf(steps[0]),
    lastStepAt: instantOf(steps.at(-1)),
    reachedDate: reached ? shiftDay(reached, game.dayShift) : clockDate,
    endsGame: steps.length === needed,
    advanceToEnd: advanceToEnd <= MAX_TIMETABLE_ADVANCE ? advanceToEnd : null,
  };
}

async function describeTimetable(caller: Caller, game: Game): Promise<TimetableResource> {
  const { id, nextStepAt } = game;
  const timetable = timetableOf(game);
  const { timeZone, times, advance, firstDate, lastDate, holidays, paused } = timetable;
  const runs = mayHost(caller, game) && !game.ended;
  const self = hrefOf(getTimetableContract, { id });
  const count =
    nextStepAt &&
    Math.min(NEXT_STEPS_SHOWN, stepsToEnd(timetable, (await realDaysAhead(game)).length));
  return {
    gameId: id,
    timeZone,
    // JSONB does not keep the order of keys, which XML and CSV show.
    times: times.map(({ weekday, time }) => ({ weekday, time })),
    advance,
    firstDate,
    lastDate,
    holidays: holidays.map((span) => ({ firstDate: span.firstDate, lastDate: span.lastDate })),
    paused,
    nextSteps: count
      ? stepsAfter(timetable, Date.parse(nextStepAt) - 1, count).flatMap(
          (ms) => instantOf(ms) ?? [],
        )
      : [],
    // It tells of trading days that are still to come.
    outlook: runs ? await outlookOf(game, timetable) : null,
    links: linksOf(self, {
      game: hrefOf(getGameContract, { id }),
      edit: runs && mayCall(caller, setTimetableContract) && self,
    }),
  };
}

export async function getTimetable(caller: Caller, id: string): Promise<TimetableResource> {
  return describeTimetable(caller, await getVisibleGame(caller, id));
}

export async function previewTimetable(
  caller: Caller,
  id: string,
  timetable: Timetable,
): Promise<TimetableOutlook> {
  return outlookOf(await getHostedGame(caller, id), timetable);
}

export async function setTimetable(
  caller: Caller,
  id: string,
  timetable: Timetable,
): Promise<TimetableResource> {
  await getHostedGame(caller, id);
  const changed = await withLockedGame(id, async (tx, game) => {
    requireReplayInPlay(game);
    await storeTimetable(tx, id, timetable);
    return getGame(id, tx);
  });
  return describeTimetable(caller, changed);
}

export async function deleteTimetable(caller: Caller, id: string): Promise<void> {
  timetableOf(await getHostedGame(caller, id));
  await withLockedGame(id, (tx) => storeTimetable(tx, id, null));
}
