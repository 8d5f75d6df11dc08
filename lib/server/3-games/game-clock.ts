import type { ClockResource } from "@/lib/contract/clock";
import {
  DAY_MS,
  dayOf,
  endOfDay,
  momentText,
  SECOND_MS,
  startOfDay,
  type Day,
} from "@/lib/domain/time/time";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Game } from "./game";

/** When a game on the wall clock ends or has ended. Its days are those of UTC. */
function lastMomentMs({ endedAt, endDate }: Game): number {
  if (endedAt !== null) return Date.parse(endedAt);
  return endDate === null ? Infinity : endOfDay(endDate);
}

export function gameTimeMs(game: Game): number {
  return game.clockDate === null
    ? Math.min(clock.nowMs(), lastMomentMs(game))
    : endOfDay(game.clockDate);
}

/** When trading in it could begin. */
export function gameStartMs({ clockDate, startDate, createdAt }: Game): number {
  if (startDate === null) return Date.parse(createdAt);
  return clockDate === null
    ? Math.max(Date.parse(createdAt), startOfDay(startDate))
    : endOfDay(startDate);
}

export function hasBegun({ clockDate, startDate }: Game): boolean {
  return clockDate !== null || startDate === null || clock.nowMs() >= startOfDay(startDate);
}

/** True from its last moment on, which may be a second before it is marked as ended. */
export function isOver(game: Game): boolean {
  return game.ended || (game.clockDate === null && clock.nowMs() > lastMomentMs(game));
}

export function isPastFirstDay(game: Game): boolean {
  return dayOf(gameTimeMs(game)) > (game.startDate ?? dayOf(Date.parse(game.createdAt)));
}

/** With a game's `dayShift`, the day that its players see for a real one; negated, the reverse. */
export function shiftDay(day: Day, days: number): Day {
  return dayOf(startOfDay(day) + days * DAY_MS);
}

export function toClockResource(game: Game): ClockResource {
  const stepped = game.clockDate !== null;
  return {
    date: momentText(gameTimeMs(game)),
    running: !game.ended && (stepped ? game.dueAt !== null : !game.tradingPaused),
    ended: game.ended,
    secondsPerDay: stepped ? game.dayLengthMs / SECOND_MS : null,
    ...(game.nextStepAt && { nextStepAt: new Date(game.nextStepAt).toISOString() }),
    ...(game.pausedFor && !game.ended && { pausedFor: game.pausedFor }),
  };
}
