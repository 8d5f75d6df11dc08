import type { Currency } from "@/lib/domain/money/currency";
import { Decimal } from "@/lib/domain/money/decimal";
import { INSTRUMENT_TRAITS, type Instrument } from "@/lib/domain/prices/instrument";
import type { Split } from "@/lib/domain/prices/prices";
import type { Close } from "@/lib/domain/results/equity-curve";
import { splitsSince } from "@/lib/server/4-prices/market/history";
import { closesIn, type Span, type Timeline } from "./price-record";

/** An index or a stock that is held from a timeline's start, as far as it has been followed. */
export interface Followed {
  instrument: Instrument;
  level?: Close;
  firstValue?: Decimal;
  splits: readonly Split[];
}

/**
 * What 1 put into it has become at each time; null before its first level. It is counted in the
 * portfolio's currency if there was a rate at the start, and otherwise in its own.
 */
export async function followOn(
  timeline: Timeline & { currency: Currency },
  { instrument, level, firstValue, splits }: Followed,
  timesMs: readonly number[],
  span: Span,
): Promise<{ growth: (Decimal | null)[]; followed: Followed }> {
  const { feed, startMs, currency } = timeline;
  const { id, kind, currency: own } = instrument;
  const pending = (await closesIn(timeline, id, span)).reverse();
  if (INSTRUMENT_TRAITS[kind].hasShares) {
    const afterMs = Math.max(startMs, span.fromMs - 1);
    splits = splits.concat(await splitsSince(feed, [id], afterMs, span.untilMs));
  }
  const rates = await feed.rates([own, currency]);
  const countedIn = rates(own, currency, startMs) ? currency : own;
  const growth = timesMs.map((timeMs) => {
    while ((pending.at(-1)?.timeMs ?? Infinity) <= timeMs) level = pending.pop();
    const rate = rates(own, countedIn, timeMs)?.rate;
    if (level === undefined || rate === undefined) return null;
    let value = new Decimal(level.price).times(rate);
    for (const { timeMs: splitMs, newShares, oldShares } of splits)
      if (splitMs <= level.timeMs) value = value.times(newShares).div(oldShares);
    return value.div((firstValue ??= value));
  });
  return { growth, followed: { instrument, level, firstValue, splits } };
}
