import { Decimal } from "../money/decimal";
import { DAY_MS } from "../time/time";
import type { Bar } from "./prices";

export type Period = "WEEK" | "MONTH";

/** Weeks begin on Monday. */
function startOfPeriod(timeMs: number, period: Period): number {
  const date = new Date(timeMs);
  if (period === "MONTH") return Date.UTC(date.getUTCFullYear(), date.getUTCMonth());
  return (Math.floor(timeMs / DAY_MS) - ((date.getUTCDay() + 6) % 7)) * DAY_MS;
}

function merge(earlier: Bar, later: Bar): Bar {
  return {
    ...earlier,
    high: new Decimal(later.high).gt(earlier.high) ? later.high : earlier.high,
    low: new Decimal(later.low).lt(earlier.low) ? later.low : earlier.low,
    close: later.close,
    volume: new Decimal(earlier.volume).plus(later.volume).toString(),
  };
}

/** Each merged bar is dated by its first trading day. */
export function mergeBars(days: readonly Bar[], period: Period): Bar[] {
  const merged = new Map<number, Bar>();
  for (const day of days) {
    const start = startOfPeriod(day.startMs, period);
    const soFar = merged.get(start);
    merged.set(start, soFar ? merge(soFar, day) : day);
  }
  return [...merged.values()];
}
