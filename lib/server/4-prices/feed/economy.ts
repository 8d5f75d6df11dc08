import type { DailyYield, Facts } from "@/lib/domain/economy/facts";
import type { NewsItem } from "@/lib/domain/economy/news";
import type { FairValue, ReturnParts } from "@/lib/domain/economy/return-parts";

export interface FundHolding {
  ticker: string;
  /** Of the fund, between 0 and 1. */
  weight: number;
}

/** What lies behind the prices. It gives the edge away, so players may see it only after the end. */
export interface Hindsight {
  /** Oldest first, for each bar but its first. None for an index. */
  returnParts(ticker: string): Promise<ReturnParts[]>;
  /** Oldest first, for each bar of a company. */
  fairValues(ticker: string): Promise<FairValue[]>;
}

/** What a feed knows of the world behind its prices. As the feed, it tells nothing after `nowMs`. */
export interface Economy {
  /** Oldest first. */
  news(afterMs?: number): readonly NewsItem[];
  /** At each close, oldest first. The monthly figure would let the bond fund foretell the prices of bonds. */
  yields(): readonly DailyYield[];
  /** Of a company or fund that has been listed. */
  facts(ticker: string): Facts | undefined;
  /** At the latest close, largest first. None for a bond fund. */
  holdings(ticker: string): Promise<FundHolding[]>;
  readonly hindsight: Hindsight;
}
