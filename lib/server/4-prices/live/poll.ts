import type { Bar } from "@/lib/domain/prices/prices";
import { dayOf, SECOND_MS, type Day } from "@/lib/domain/time/time";
import type { FeedInterval } from "../feed/feed";
import type { ProviderSeries } from "../feed/provider";
import { localDay } from "./trading-hours";

/** Longer than a provider may take to answer. A server that dies leaves a ticker after this. */
export const LEASE_MS = 20 * SECOND_MS;

/** One answer of the provider, and how it was asked for. */
export interface Poll {
  ticker: string;
  series: ProviderSeries;
  interval: "MINUTE_1" | "DAY";
  /** Whether orders, shorts or alerts need the prices that were made between two polls. */
  logsBars: boolean;
  askedMs: number;
  pollMs: number;
}

export type DatedBar = Bar & { day: Day };

export function datedBars({ bars, timeZone }: ProviderSeries, interval: FeedInterval): DatedBar[] {
  return bars.map((bar) => ({
    ...bar,
    day: interval === "DAY" ? dayOf(bar.startMs) : localDay(bar.startMs, timeZone),
  }));
}
