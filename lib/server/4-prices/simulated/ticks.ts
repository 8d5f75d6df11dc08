import { DAY_MS, MINUTE_MS } from "@/lib/domain/time/time";
import type { FeedInterval } from "../feed/feed";

/** Ticks and days are numbered from the Unix epoch, so tick n is made at n × TICK_MS. */
export const TICK_MS = 2_000;
export const TICKS_PER_MINUTE = MINUTE_MS / TICK_MS;
export const TICKS_PER_DAY = DAY_MS / TICK_MS;
export const MINUTES_PER_DAY = DAY_MS / MINUTE_MS;
export const DAYS_PER_YEAR = 365;

export const INTERVAL_TICKS: Readonly<Record<FeedInterval, number>> = {
  MINUTE_1: TICKS_PER_MINUTE,
  MINUTE_5: 5 * TICKS_PER_MINUTE,
  MINUTE_30: 30 * TICKS_PER_MINUTE,
  HOUR: 60 * TICKS_PER_MINUTE,
  DAY: TICKS_PER_DAY,
};

/** The latest tick at or before a time. */
export function tickAt(timeMs: number): number {
  return Math.floor(timeMs / TICK_MS);
}

export function dayOfTick(tick: number): number {
  return Math.floor(tick / TICKS_PER_DAY);
}
