import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import type { FeedInterval } from "../../feed/feed";
import type { Chart } from "./chart-reply";

export interface YahooInterval {
  names: readonly [asked: string, ...synonyms: string[]];
  lengthMs: number;
}

export const INTERVALS: Readonly<Record<FeedInterval, YahooInterval>> = {
  MINUTE_1: { names: ["1m"], lengthMs: MINUTE_MS },
  MINUTE_5: { names: ["5m"], lengthMs: 5 * MINUTE_MS },
  MINUTE_30: { names: ["30m"], lengthMs: 30 * MINUTE_MS },
  HOUR: { names: ["1h", "60m"], lengthMs: HOUR_MS },
  DAY: { names: ["1d"], lengthMs: DAY_MS },
};
/** Half hours are made of these when Yahoo sends hours for them. */
export const QUARTER_HOUR: YahooInterval = { names: ["15m"], lengthMs: 15 * MINUTE_MS };

const LEAST_GAPS = 3;

/** By the reply's own label, and for half hours, whose label has been wrong, by its stamps too. */
export function hasBarsOf({ meta, timestamp }: Chart, interval: YahooInterval): boolean {
  if (meta.dataGranularity && !interval.names.includes(meta.dataGranularity)) return false;
  if (interval !== INTERVALS.MINUTE_30) return true;
  // The last stamp may be that of the last trade.
  const stamps = timestamp?.slice(0, -1) ?? [];
  const gapsMs = stamps.slice(1).map((stamp, at) => (stamp - (stamps[at] ?? 0)) * SECOND_MS);
  const hourly = gapsMs.filter((gapMs) => gapMs === HOUR_MS).length;
  return gapsMs.includes(interval.lengthMs) || hourly < LEAST_GAPS;
}
