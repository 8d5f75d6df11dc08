import { DAY_MS, dayOf, HOUR_MS, MINUTE_MS, type Day } from "../time/time";
import type { Interval } from "./prices";

/** In bars. */
export const AVERAGE_LENGTHS = [20, 50] as const;

export interface ChartRange {
  id: string;
  days: number;
  interval: Interval;
  barMs: number;
}

const HALF_YEAR: ChartRange = { id: "6M", days: 183, interval: "DAY", barMs: DAY_MS };
const RANGES: readonly ChartRange[] = [
  { id: "1D", days: 1, interval: "MINUTE_5", barMs: 5 * MINUTE_MS },
  { id: "1W", days: 7, interval: "MINUTE_30", barMs: 30 * MINUTE_MS },
  { id: "1M", days: 31, interval: "DAY", barMs: DAY_MS },
  HALF_YEAR,
  { id: "1Y", days: 366, interval: "DAY", barMs: DAY_MS },
  { id: "5Y", days: 1827, interval: "WEEK", barMs: 7 * DAY_MS },
];

export const CHART_RANGE_IDS = RANGES.map(({ id }) => id);

/** Calendar time for each bar's time, with room for weekends and holidays. */
const CLOSED_DAYS_FACTOR = 1.6;

/** Where no bars are finer than these: how long each lasts, and the range that a chart opens with. */
const COARSE = {
  WEEK: { barMs: 7 * DAY_MS, usualId: "1Y" },
  MONTH: { barMs: 30 * DAY_MS, usualId: "5Y" },
} as const;
const LEAST_COARSE_BARS = 12;

/** `intervals` are finest first. */
export function rangesFor(intervals: readonly Interval[]): ChartRange[] {
  const [finest] = intervals;
  if (finest !== "WEEK" && finest !== "MONTH")
    return RANGES.filter(({ interval }) => intervals.includes(interval));
  const { barMs } = COARSE[finest];
  return RANGES.filter(({ days }) => days * DAY_MS >= LEAST_COARSE_BARS * barMs).map((range) => ({
    ...range,
    interval: finest,
    barMs,
  }));
}

/** Half a year of days, a year of weeks, or five years of months. */
export function usualRange(intervals: readonly Interval[]): ChartRange {
  const [finest] = intervals;
  const usualId = (finest === "WEEK" || finest === "MONTH") && COARSE[finest].usualId;
  return rangesFor(intervals).find(({ id }) => id === usualId) ?? HALF_YEAR;
}

/** The range with this id; else the last day, or the usual one where no bars are that fine. */
export function chosenRange(intervals: readonly Interval[], id: string): ChartRange {
  const offered = rangesFor(intervals);
  return (
    offered.find((range) => range.id === id) ??
    offered.find(({ days }) => days === 1) ??
    usualRange(intervals)
  );
}

/** Where a range begins on a game's clock, and the earlier day that its averages need bars from. */
export function spanOf(range: ChartRange, clockDate: string): { fromMs: number; fetchFrom: Day } {
  // Whole hours keep a running clock from redrawing the chart.
  const nowMs = Math.floor(Date.parse(clockDate) / HOUR_MS) * HOUR_MS;
  const fromMs = nowMs - range.days * DAY_MS;
  const leadMs = Math.max(...AVERAGE_LENGTHS) * range.barMs * CLOSED_DAYS_FACTOR;
  return { fromMs, fetchFrom: dayOf(fromMs - leadMs) };
}
