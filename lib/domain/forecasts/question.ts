import type { BarPeriod } from "../prices/bar-period";
import { DAY_MS } from "../time/time";

export const FORECAST_KINDS = ["BEATS_INDEX", "RISES", "FALLS"] as const;
export type ForecastKind = (typeof FORECAST_KINDS)[number];

export const HORIZONS = ["WEEK", "MONTH", "QUARTER", "YEAR"] as const;
export type Horizon = (typeof HORIZONS)[number];

const MONTHS_OF = { MONTH: 1, QUARTER: 3, YEAR: 12 } as const;
/** Half a bar, so that a month from 28 February ends with March's bar and not with April's. */
const EARLY_DAYS: Readonly<Record<BarPeriod, number>> = { DAY: 0, WEEK: 3, MONTH: 15 };

/** A game whose bars are months cannot tell what happened in a week. */
export function horizonsOf(period: BarPeriod): readonly Horizon[] {
  return HORIZONS.filter((horizon) => horizon !== "WEEK" || period !== "MONTH");
}

/** By the calendar. A day that the last month lacks becomes its last. */
export function horizonEndMs(startMs: number, horizon: Horizon): number {
  if (horizon === "WEEK") return startMs + 7 * DAY_MS;
  const end = new Date(startMs);
  const day = end.getUTCDate();
  end.setUTCMonth(end.getUTCMonth() + MONTHS_OF[horizon] + 1, 0);
  return end.setUTCDate(Math.min(day, end.getUTCDate()));
}

/** A replay's first close from this time on decides the question. On the wall clock this moment does. */
export function decidableFromMs(startMs: number, horizon: Horizon, period: BarPeriod): number {
  return horizonEndMs(startMs, horizon) - EARLY_DAYS[period] * DAY_MS;
}
