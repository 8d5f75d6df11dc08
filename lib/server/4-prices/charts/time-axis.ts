import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";

export interface TimeTick {
  /** Of its bar. */
  index: number;
  label: string;
}

type Parts = Intl.DateTimeFormatOptions;

interface Period {
  /** The same for all the times within one period. */
  numberOf: (timeMs: number) => number;
  partsAt: (timeMs: number, beginsDay: boolean) => Parts;
}

const TIME: Parts = { hour: "2-digit", minute: "2-digit", hourCycle: "h23" };
const DAY: Parts = { month: "short", day: "numeric" };
/** 1 January 1970 was a Thursday. */
const FIRST_MONDAY_MS = 4 * DAY_MS;

const hours = (lengthMs: number): Period => ({
  numberOf: (timeMs) => Math.floor(timeMs / lengthMs),
  partsAt: (_, beginsDay) => (beginsDay ? DAY : TIME),
});
const days = (count: number): Period => ({
  numberOf: (timeMs) => Math.floor((timeMs - FIRST_MONDAY_MS) / (count * DAY_MS)),
  partsAt: () => DAY,
});
const months = (count: number): Period => ({
  numberOf: (timeMs) => {
    const date = new Date(timeMs);
    return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / count);
  },
  partsAt: (timeMs) =>
    count >= 12 || new Date(timeMs).getUTCMonth() === 0 ? { year: "numeric" } : { month: "short" },
});

const FINEST_FIRST: readonly Period[] = [
  ...[5, 15, 30].map((count) => hours(count * MINUTE_MS)),
  ...[1, 2, 3, 6, 12].map((count) => hours(count * HOUR_MS)),
  ...[1, 2, 7, 14].map(days),
  ...[1, 2, 3, 6].map(months),
  ...[1, 2, 5, 10, 20, 50].map((years) => months(12 * years)),
];

/** Marks the first bar of each period, with the shortest period that needs at most `maxTicks`. */
export function timeTicks(
  timesMs: readonly number[],
  maxTicks: number,
  locale: string,
): TimeTick[] {
  const write = (timeMs: number, parts: Parts): string =>
    new Date(timeMs).toLocaleString(locale, { ...parts, timeZone: "UTC" });
  const begins = ({ numberOf }: Period, timeMs: number, index: number): boolean =>
    numberOf(timeMs) !== numberOf(timesMs[index - 1] ?? timeMs);
  for (const period of FINEST_FIRST) {
    const firsts = [...timesMs.entries()].filter(([at, timeMs]) => begins(period, timeMs, at));
    if (firsts.length > maxTicks) continue;
    if (firsts.length === 0) break;
    return firsts.map(([index, timeMs]) => ({
      index,
      label: write(timeMs, period.partsAt(timeMs, begins(days(1), timeMs, index))),
    }));
  }
  return timesMs.slice(0, 1).map((timeMs) => ({ index: 0, label: write(timeMs, DAY) }));
}
