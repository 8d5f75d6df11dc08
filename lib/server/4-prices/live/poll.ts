import type { Bar } from "@/lib/domain/prices/prices";
import type { Day } from "@/lib/domain/time/time";
import type { ProviderSeries } from "../feed/provider";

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
