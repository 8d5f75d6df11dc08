import type { Currency } from "@/lib/domain/money/currency";
import { ONE, sum, type Decimal } from "@/lib/domain/money/decimal";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import { benchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { benchmarkGrowth } from "./benchmark-growth";
import type { Resolution } from "./price-record";

const MAX_BASKET_STOCKS = 100;

export interface BuyAndHold {
  /** Null for the basket. */
  index: Instrument | null;
  /** What 1 at the first time has become at each; null before an index's first level. */
  growth: (Decimal | null)[];
}

async function basketAt(feed: Feed, startMs: number): Promise<Instrument[]> {
  const basket: Instrument[] = [];
  for (const stock of [...feed.instruments.values()].sort((a, b) => (a.id < b.id ? -1 : 1))) {
    if (basket.length === MAX_BASKET_STOCKS) break;
    if (await feed.quoteAt(stock.id, startMs)) basket.push(stock);
  }
  return basket;
}

/**
 * Holding the game's index or, where it has none, equal amounts of the stocks that had a price at
 * the first time. Like an index, the basket counts splits and leaves out dividends.
 */
export async function buyAndHold(
  feed: Feed,
  currency: Currency,
  span: { timesMs: readonly number[]; resolution: Resolution },
): Promise<BuyAndHold | null> {
  const index = benchmarkOf(feed, currency);
  if (index) return { index, growth: await benchmarkGrowth(feed, index, currency, span) };

  const pacer = new Pacer();
  const parts: BuyAndHold["growth"][] = [];
  for (const stock of await basketAt(feed, span.timesMs[0] ?? feed.nowMs)) {
    parts.push(await benchmarkGrowth(feed, stock, currency, span));
    if (pacer.isDue) await pacer.rest();
  }
  if (parts.length === 0) return null;
  const growth = span.timesMs.map((_, point) =>
    sum(parts.map((part) => part[point] ?? ONE)).div(parts.length),
  );
  return { index: null, growth };
}
