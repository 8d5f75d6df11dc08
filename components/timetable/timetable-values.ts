import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import type { Span } from "@/lib/domain/time/day-span";
import { DAY_MS, dayOf, startOfDay } from "@/lib/domain/time/time";
import type { Timetable } from "@/lib/domain/time/timetable";
import { WEEKDAYS, type Weekday } from "@/lib/domain/time/week";

const TERM_DAYS = 70;

/** A time of day, with the weekdays on which it holds. */
export interface TimeRow {
  time: string;
  weekdays: Weekday[];
}

export interface TimetableValues extends Omit<Timetable, "times" | "advance"> {
  times: TimeRow[];
  advance: string;
}

export function rowsOf(times: Timetable["times"]): TimeRow[] {
  return [...new Set(times.map(({ time }) => time))].sort().map((time) => ({
    time,
    weekdays: WEEKDAYS.filter((weekday) =>
      times.some((each) => each.time === time && each.weekday === weekday),
    ),
  }));
}

export function valuesOf(stored: Timetable): TimetableValues {
  const { timeZone, firstDate, lastDate, holidays, paused } = stored;
  const [times, advance] = [rowsOf(stored.times), String(stored.advance)];
  return { timeZone, times, advance, firstDate, lastDate, holidays, paused };
}

/** Ten weeks from today, in the browser's time zone, on every school morning. */
export function usualValues(period: BarPeriod): TimetableValues {
  const now = new Date();
  const firstDate = dayOf(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
  return {
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    times: [{ time: "08:00", weekdays: WEEKDAYS.slice(0, 5) }],
    advance: period === "DAY" ? "5" : "1",
    firstDate,
    lastDate: dayOf(startOfDay(firstDate) + (TERM_DAYS - 1) * DAY_MS),
    holidays: [],
    paused: false,
  };
}

/** A holiday with one date lasts that day, and one with none is left out. */
function wholeHoliday({ firstDate, lastDate }: Span): Span[] {
  if (!firstDate && !lastDate) return [];
  return [{ firstDate: firstDate || lastDate, lastDate: lastDate || firstDate }];
}

export function inputOf(values: TimetableValues): unknown {
  return {
    ...values,
    times: values.times.flatMap(({ time, weekdays }) =>
      weekdays.map((weekday) => ({ weekday, time })),
    ),
    advance: values.advance === "" ? undefined : Number(values.advance),
    holidays: values.holidays.flatMap(wholeHoliday),
  };
}
