import type { Currency } from "@/lib/domain/money/currency";
import { Decimal, ONE, ZERO } from "@/lib/domain/money/decimal";
import { INSTRUMENT_TRAITS, type Instrument } from "@/lib/domain/prices/instrument";
import type { CorporateAction } from "@/lib/domain/prices/prices";
import type { Close } from "@/lib/domain/results/equity-curve";
import { closesIn, type Span, type Timeline } from "./price-record";

/** An index or a stock that is held from a timeline's start, as far as it has been followed. */
export interface Followed {
  instrument: Instrument;
  level?: Close;
  firstValue?: Decimal;
  /** What one share has become, by splits and by dividends reinvested. */
  shares: Decimal;
  /** Those that no close has shown yet, oldest first. */
  actions: readonly CorporateAction[];
}

export function unfollowed(instrument: Instrument): Followed {
  return { instrument, shares: ONE, actions: [] };
}

/** Dividends buy shares at the first close that is without them. */
function sharesAfter(shares: Decimal, actions: readonly CorporateAction[], close: Close): Decimal {
  let paid = ZERO;
  for (const action of actions) {
    if (action.kind === "SPLIT") shares = shares.times(action.newShares).div(action.oldShares);
    if (action.kind === "DIVIDEND") paid = paid.plus(shares.times(action.perShare));
  }
  return paid.isZero() ? shares : shares.plus(paid.div(close.price));
}

/**
 * What 1 put into it has become at each time; null before its first level. It is counted in the
 * portfolio's currency if there was a rate at the start, and otherwise in its own.
 */
export async function followOn(
  timeline: Timeline & { currency: Currency },
  { instrument, level, firstValue, shares, actions }: Followed,
  timesMs: readonly number[],
  span: Span,
): Promise<{ growth: (Decimal | null)[]; followed: Followed }> {
  const { feed, startMs, currency } = timeline;
  const { id, kind, currency: own } = instrument;
  const pending = (await closesIn(timeline, id, span)).toReversed();
  if (INSTRUMENT_TRAITS[kind].hasShares) {
    const afterMs = Math.max(startMs, span.fromMs - 1);
    const reported = await feed.corporateActions([id], afterMs);
    actions = actions.concat(
      reported.filter(({ timeMs }) => timeMs > afterMs && timeMs <= span.untilMs),
    );
  }
  const rates = await feed.rates([own, currency]);
  const countedIn = rates(own, currency, startMs) ? currency : own;
  const growth = timesMs.map((timeMs) => {
    while ((pending.at(-1)?.timeMs ?? Infinity) <= timeMs) level = pending.pop();
    const shownMs = level?.timeMs ?? -Infinity;
    const shown = actions.filter((action) => action.timeMs <= shownMs);
    if (level && shown.length > 0) {
      shares = sharesAfter(shares, shown, level);
      actions = actions.filter((action) => action.timeMs > shownMs);
    }
    const rate = rates(own, countedIn, timeMs)?.rate;
    if (level === undefined || rate === undefined) return null;
    const value = new Decimal(level.price).times(rate).times(shares);
    return value.div((firstValue ??= value));
  });
  return { growth, followed: { instrument, level, firstValue, shares, actions } };
}
