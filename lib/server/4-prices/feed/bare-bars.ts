import type { BareBar, BarRequest, Feed } from "./feed";

/** More days than any dataset can hold. */
export const MAX_BARS = 150_000;

/** The cheapest bars that a feed has, for those who need little but the closes. */
export function bareBarsOf(feed: Feed, ticker: string, request: BarRequest): Promise<BareBar[]> {
  return feed.bareBars?.(ticker, request) ?? feed.bars(ticker, request);
}
