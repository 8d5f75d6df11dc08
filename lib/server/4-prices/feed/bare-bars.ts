import { closesOf, type PricePast } from "@/lib/domain/research/holder-closes";
import { DAY_MS } from "@/lib/domain/time/time";
import type { BareBar, BarRequest, Feed } from "./feed";

/** More days than any dataset can hold. */
export const MAX_BARS = 150_000;

/** The cheapest bars that a feed has, for those who need little but the closes. */
export function bareBarsOf(feed: Feed, ticker: string, request: BarRequest): Promise<BareBar[]> {
  return feed.bareBars?.(ticker, request) ?? feed.bars(ticker, request);
}

/** Of finished days only, so that it can be kept under the feed's `pastKey`. */
export async function finishedPastOf(
  feed: Feed,
  ticker: string,
  fromMs: number,
): Promise<PricePast> {
  const limit = Math.max(Math.floor((feed.nowMs - fromMs) / DAY_MS), 0) + 1;
  const request = { interval: "DAY", fromMs, toMs: feed.nowMs + 1 - DAY_MS, limit } as const;
  if (feed.pricePast) return feed.pricePast(ticker, request);
  return {
    ...closesOf(await bareBarsOf(feed, ticker, request)),
    actions: await feed.corporateActions([ticker], fromMs),
  };
}
