import { fromAbsolute, parseDateTime } from "@internationalized/date";
import type { Span } from "./day-span";
import { dayIn, type Timetable } from "./timetable";
import type { Day } from "./time";
import { mondayOf, sundayOf, weeksAfter, weeksBetween } from "./week";

/** On the wall clock. */
export interface Dated {
  opensMs: number | null;
  dueMs: number | null;
}

/** All that keeps to a school's weeks. They run from Monday to Sunday in `timeZone`. */
export interface Calendar<Item extends Dated> {
  timeZone: string;
  assignments: readonly Item[];
  timetable: Timetable | null;
}

export function localTimeMs(day: Day, time: string, timeZone: string): number {
  return parseDateTime(`${day}T${time}`).toDate(timeZone).getTime();
}

export function weekAt(timeMs: number, timeZone: string): Day {
  return mondayOf(dayIn(timeZone, timeMs));
}

function timesOf({ assignments }: Calendar<Dated>): number[] {
  return assignments.flatMap(({ opensMs, dueMs }) => [opensMs, dueMs]).filter((ms) => ms !== null);
}

export function hasDates(calendar: Calendar<Dated>): boolean {
  return timesOf(calendar).length > 0;
}

export function hasDatesIn(calendar: Calendar<Dated>, monday: Day): boolean {
  return timesOf(calendar).some((timeMs) => weekAt(timeMs, calendar.timeZone) === monday);
}

/** Each date keeps its weekday and its local time, whatever summer time does. */
function moved<Item extends Dated>(
  calendar: Calendar<Item>,
  weeksFor: (monday: Day) => number,
  holidays: Span[],
): Calendar<Item> {
  const { timeZone, assignments, timetable } = calendar;
  const day = (date: Day): Day => weeksAfter(date, weeksFor(mondayOf(date)));
  const time = (timeMs: number | null): number | null => {
    if (timeMs === null) return null;
    const weeks = weeksFor(weekAt(timeMs, timeZone));
    return fromAbsolute(timeMs, timeZone).add({ weeks }).toDate().getTime();
  };
  return {
    timeZone,
    assignments: assignments.map((one) => ({
      ...one,
      opensMs: time(one.opensMs),
      dueMs: time(one.dueMs),
    })),
    timetable: timetable && {
      ...timetable,
      firstDate: day(timetable.firstDate),
      lastDate: day(timetable.lastDate),
      holidays,
    },
  };
}

/** Holidays move too, since the assignments leave gaps for them. */
export function movedBy<Item extends Dated>(
  calendar: Calendar<Item>,
  weeks: number,
): Calendar<Item> {
  const holidays = (calendar.timetable?.holidays ?? []).map(({ firstDate, lastDate }) => ({
    firstDate: weeksAfter(firstDate, weeks),
    lastDate: weeksAfter(lastDate, weeks),
  }));
  return moved(calendar, () => weeks, holidays);
}

/** Of a calendar that has dates. */
function startMsOf(calendar: Calendar<Dated>): number {
  const { timetable, timeZone } = calendar;
  const firstStepDay = timetable ? [localTimeMs(timetable.firstDate, "00:00", timeZone)] : [];
  return Math.min(...timesOf(calendar), ...firstStepDay);
}

export function weeksToBeginIn(calendar: Calendar<Dated>, monday: Day): number {
  return weeksBetween(weekAt(startMsOf(calendar), calendar.timeZone), monday);
}

/** The fewest that put all its dates after `nowMs`. */
export function weeksToLieAhead(calendar: Calendar<Dated>, nowMs: number): number {
  const weeks = Math.max(weeksToBeginIn(calendar, weekAt(nowMs, calendar.timeZone)), 0);
  return startMsOf(movedBy(calendar, weeks)) > nowMs ? weeks : weeks + 1;
}

function covers({ firstDate, lastDate }: Span, monday: Day): boolean {
  return firstDate <= monday && sundayOf(monday) <= lastDate;
}

/** A holiday of the timetable in which no assignment opens or is due. */
function isOff(calendar: Calendar<Dated>, monday: Day): boolean {
  const holidays = calendar.timetable?.holidays ?? [];
  return holidays.some((span) => covers(span, monday)) && !hasDatesIn(calendar, monday);
}

/** Later holidays stay where they are, so a date that would land in one passes over it. */
function toNextSchoolWeek(calendar: Calendar<Dated>, monday: Day, direction: 1 | -1): number {
  let weeks = direction;
  while (isOff(calendar, weeksAfter(monday, weeks))) weeks += direction;
  return weeks;
}

/** All from that week on comes one school week later. A week that is off already changes nothing. */
export function withWeekOff<Item extends Dated>(
  calendar: Calendar<Item>,
  monday: Day,
): Calendar<Item> {
  if (isOff(calendar, monday)) return calendar;
  const holidays = calendar.timetable?.holidays ?? [];
  const added = holidays.some((span) => covers(span, monday))
    ? []
    : [{ firstDate: monday, lastDate: sundayOf(monday) }];
  return moved(
    calendar,
    (week) => (week < monday ? 0 : toNextSchoolWeek(calendar, week, 1)),
    [...holidays, ...added].sort((a, b) => a.firstDate.localeCompare(b.firstDate)),
  );
}

/** Undoes `withWeekOff`, for a week that holds no dates. */
export function withWeekBack<Item extends Dated>(
  calendar: Calendar<Item>,
  monday: Day,
): Calendar<Item> {
  const [before, after] = [sundayOf(weeksAfter(monday, -1)), weeksAfter(monday, 1)];
  const { timetable } = calendar;
  const holidays = (timetable?.holidays ?? [])
    .flatMap(({ firstDate, lastDate }) => [
      { firstDate, lastDate: lastDate < before ? lastDate : before },
      { firstDate: firstDate > after ? firstDate : after, lastDate },
    ])
    .filter(({ firstDate, lastDate }) => firstDate <= lastDate);
  const open = { ...calendar, timetable: timetable && { ...timetable, holidays } };
  return moved(open, (week) => (week <= monday ? 0 : toNextSchoolWeek(open, week, -1)), holidays);
}
