import { fromAbsolute, parseDateTime, toCalendarDate } from "@internationalized/date";
import type { Span } from "./day-span";
import { DAY_MS, dayOf, MINUTE_MS, startOfDay, type Day } from "./time";
import { fallsOn, type Weekday } from "./week";

/** When a replay's clock steps by itself. Its days and times are those of `timeZone`. */
export interface Timetable extends Span {
  timeZone: string;
  times: { weekday: Weekday; time: string }[];
  /** How many of the game's bars a step moves: trading days, weeks or months. */
  advance: number;
  holidays: Span[];
  paused: boolean;
}

/** A step made later than this counts as missed. */
const GRACE_MS = 5 * MINUTE_MS;

export function dayIn(timeZone: string, timeMs: number): Day {
  return toCalendarDate(fromAbsolute(timeMs, timeZone)).toString();
}

/**
 * A time that the change to summer time skips is as much later as the clocks jumped, and one that
 * comes twice is the first. Two times that so fall together are still two steps.
 */
function stepsOn(day: Day, { timeZone, times, holidays }: Timetable): number[] {
  if (holidays.some(({ firstDate, lastDate }) => firstDate <= day && day <= lastDate)) return [];
  return times
    .filter(({ weekday }) => fallsOn(day, weekday))
    .map(({ time }) => parseDateTime(`${day}T${time}`).toDate(timeZone, "compatible").getTime());
}

/** The instants of its first `count` steps after `afterMs`, in order. It does not ask whether it is paused. */
export function stepsAfter(timetable: Timetable, afterMs: number, count = Infinity): number[] {
  // A local day may lag UTC's by one, and a skipped time may slip into the next.
  const fromMs = Math.max(startOfDay(timetable.firstDate), startOfDay(dayOf(afterMs)) - 2 * DAY_MS);
  const steps: number[] = [];
  for (let dayMs = fromMs; dayMs <= startOfDay(timetable.lastDate); dayMs += DAY_MS) {
    if (steps.length >= count && Math.max(...steps) < dayMs - DAY_MS) break;
    steps.push(...stepsOn(dayOf(dayMs), timetable).filter((stepMs) => stepMs > afterMs));
  }
  return steps.sort((a, b) => a - b).slice(0, count);
}

export interface DueSteps {
  advance: number;
  missedMs: number[];
  nextMs: number | null;
}

/** All steps from the one at `dueMs` until now, as far as the `barsLeft` of the game need them. */
export function dueSteps(
  timetable: Timetable,
  { dueMs, nowMs, barsLeft }: { dueMs: number; nowMs: number; barsLeft: number },
): DueSteps {
  const steps = stepsAfter(timetable, dueMs - 1, stepsToEnd(timetable, barsLeft));
  const due = steps.filter((stepMs) => stepMs <= nowMs);
  return {
    advance: due.length * timetable.advance,
    missedMs: due.filter((stepMs) => nowMs - stepMs > GRACE_MS),
    nextMs: steps[due.length] ?? null,
  };
}

export function stepsToEnd({ advance }: Timetable, barsLeft: number): number {
  return Math.max(Math.ceil(barsLeft / advance), 1);
}

/** For a copy of a game: as long, from today at the earliest, and paused until its host has checked the dates. */
export function timetableAgain(timetable: Timetable, nowMs: number): Timetable {
  const today = dayIn(timetable.timeZone, nowMs);
  const firstDate = timetable.firstDate > today ? timetable.firstDate : today;
  const lengthMs = startOfDay(timetable.lastDate) - startOfDay(timetable.firstDate);
  return {
    ...timetable,
    firstDate,
    lastDate: dayOf(startOfDay(firstDate) + lengthMs),
    holidays: timetable.holidays.filter(({ lastDate }) => lastDate >= firstDate),
    paused: true,
  };
}
