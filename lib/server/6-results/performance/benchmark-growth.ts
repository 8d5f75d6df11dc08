import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { INSTRUMENT_TRAITS, type Instrument } from "@/lib/domain/prices/instrument";
import type { Close } from "@/lib/domain/results/equity-curve";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { splitsSince } from "@/lib/server/4-prices/market/history";
import { closesSince, type Resolution } from "./price-record";

/**
 * What 1 put into an index or a stock has become at each time; null before its first level. It is counted in
 * the portfolio's currency if there was a rate at the start, and otherwise in its own.
 */
export async function benchmarkGrowth(
  feed: Feed,
  index: Instrument,
  currency: Currency,
  { timesMs, resolution }: { timesMs: readonly number[]; resolution: Resolution },
): Promise<(Decimal | null)[]> {
  const startMs = timesMs[0] ?? feed.nowMs;
  const pending = (await closesSince(feed, index.id, startMs, resolution)).reverse();
  const splits = INSTRUMENT_TRAITS[index.kind].hasShares
    ? await splitsSince(feed, [index.id], startMs)
    : [];
  const rates = await feed.rates([index.currency, currency]);
  const countedIn = rates(index.currency, currency, startMs) ? currency : index.currency;
  let level: Close | undefined;
  let first: Decimal | undefined;
  return timesMs.map((timeMs) => {
    while ((pending.at(-1)?.timeMs ?? Infinity) <= timeMs) level = pending.pop();
    const rate = rates(index.currency, countedIn, timeMs)?.rate;
    if (level === undefined || rate === undefined) return null;
    let value = new Decimal(level.price).times(rate);
    for (const { timeMs: splitMs, newShares, oldShares } of splits)
      if (splitMs <= level.timeMs) value = value.times(newShares).div(oldShares);
    return value.div((first ??= value));
  });
}
