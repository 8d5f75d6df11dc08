import { startOfDay, type Day } from "@/lib/domain/time/time";
import { dueSteps } from "@/lib/domain/time/timetable";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { heavyWork, MAX_WAITING_A_USER } from "@/lib/server/1-runtime/limits/heavy-work";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { sharedLineOf, type Game } from "@/lib/server/3-games/game";
import { shiftDay } from "@/lib/server/3-games/game-clock";
import { announce } from "./announcements";
import { changeClock, realDaysAhead, step } from "./move-clock";

/** They may all be one host's, whose line also holds other work. The rest follow at the next poll. */
const MAX_DUE_A_POLL = MAX_WAITING_A_USER / 2;

/** As if each had been made in its time, so that an outage makes nobody's work late. */
async function logMissedSteps(
  tx: Db,
  { id: gameId, clockDate, dayShift, timetable }: Game,
  realDaysPassed: readonly Day[],
  timesMs: readonly number[],
): Promise<void> {
  const daysLeft = [
    clockDate,
    ...realDaysPassed.slice(0, -1).map((day) => shiftDay(day, dayShift)),
  ];
  const data = timesMs.flatMap((timeMs, at) => {
    const day = daysLeft[at * (timetable?.advance ?? 1)];
    return day ? { gameId, fromDate: new Date(startOfDay(day)), at: new Date(timeMs) } : [];
  });
  await tx.clockStep.createMany({ data });
}

/** Asks again under the lock, and moves `nextStepAt` on in the step's transaction, so no step is made twice. */
async function stepIfDue(tx: Db, game: Game): Promise<Game> {
  const { id, timetable, nextStepAt } = game;
  const nowMs = clock.nowMs();
  if (!timetable || nextStepAt === null || Date.parse(nextStepAt) > nowMs) return game;
  const ahead = await realDaysAhead(game);
  const { advance, missedMs, nextMs } = dueSteps(timetable, {
    dueMs: Date.parse(nextStepAt),
    nowMs,
    barsLeft: ahead.length,
  });
  const data = { nextStepAt: nextMs === null ? null : new Date(nextMs) };
  await tx.game.update({ where: { id }, data });
  // A country may have changed its clocks since the step was worked out.
  if (advance === 0) {
    await publish(tx, { topic: `game:${id}`, kind: "clock" });
    return game;
  }
  await logMissedSteps(tx, game, ahead.slice(0, advance), [...missedMs, nowMs]);
  const moved = await step(tx, game, { advance });
  if (missedMs.length > 0)
    await announce(tx, moved, null, {
      kind: "STEPS_MISSED",
      missedCount: missedMs.length,
      firstMissedAt: new Date(Math.min(...missedMs)),
      lastMissedAt: new Date(Math.max(...missedMs)),
    });
  return moved;
}

/** As heavy work, since a step may be long and many missed ones are made as one. */
export async function makeDueSteps(): Promise<void> {
  const due = await db().game.findMany({
    where: { nextStepAt: { lte: clock.now() } },
    orderBy: { nextStepAt: "asc" },
    take: MAX_DUE_A_POLL,
    select: { id: true, hostId: true },
  });
  await Promise.all(
    due.map((game) =>
      heavyWork(sharedLineOf(game), () => changeClock(game.id, stepIfDue)).catch(
        (error: unknown) => {
          logFailure(error, "could not make a timetable's step", { gameId: game.id });
        },
      ),
    ),
  );
}
