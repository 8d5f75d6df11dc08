import type { Currency } from "@/lib/domain/currency";
import { Decimal } from "@/lib/domain/decimal";
import type { Instrument } from "@/lib/domain/instrument";
import type { Feed } from "../market/feed";
import { closesSince, type Resolution } from "./price-record";

/**
 * What 1 put into an index has become at each time; null before its first level. It is counted in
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
  const rates = await feed.rates([index.currency, currency]);
  const countedIn = rates(index.currency, currency, startMs) ? currency : index.currency;
  let level: string | undefined;
  let first: Decimal | undefined;
  return timesMs.map((timeMs) => {
    while ((pending.at(-1)?.timeMs ?? Infinity) <= timeMs) level = pending.pop()?.price;
    const rate = rates(index.currency, countedIn, timeMs)?.rate;
    if (level === undefined || rate === undefined) return null;
    const value = new Decimal(level).times(rate);
    return value.div((first ??= value));
  });
}
