import { Decimal, ONE, type DecimalText } from "../money/decimal";
import { roundPrice, SMALLEST_PRICE } from "../money/money";
import { DAY_MS } from "../time/time";
import type { Bar, CorporateAction, Split } from "./prices";

interface Ratio {
  newShares: Decimal | number;
  oldShares: Decimal | number;
}

/** A price from before a split, in the shares that there are after it. */
export function restatePrice(price: Decimal, { newShares, oldShares }: Ratio): Decimal {
  return Decimal.max(roundPrice(price.times(oldShares).div(newShares)), SMALLEST_PRICE);
}

/**
 * More than a tenth of the close before it, as when a spin-off is written as a dividend. One of the
 * whole price or more cannot have come out of the price.
 */
export function isLargePayout(perShare: DecimalText, previousClose: DecimalText): boolean {
  const payout = new Decimal(perShare);
  return payout.times(10).gt(previousClose) && payout.lt(previousClose);
}

/** A price from before a large payout, as it stands after it. */
export function lessPayout(price: Decimal, perShare: DecimalText): Decimal {
  return Decimal.max(roundPrice(price.minus(perShare)), SMALLEST_PRICE);
}

/** A close as it compares with the prices after these actions, which are in their order of effect. */
export function closeAfter(close: DecimalText, actions: readonly CorporateAction[]): DecimalText {
  let price = close;
  for (const action of actions) {
    if (action.kind === "SPLIT") price = restatePrice(new Decimal(price), action).toString();
    if (action.kind === "DIVIDEND" && action.large)
      price = lessPayout(new Decimal(price), action.perShare).toString();
  }
  return price;
}

/** The one ratio that several splits amount to. */
export function combinedRatio(splits: readonly Ratio[]): {
  newShares: Decimal;
  oldShares: Decimal;
} {
  return {
    newShares: splits.reduce((product, split) => product.times(split.newShares), ONE),
    oldShares: splits.reduce((product, split) => product.times(split.oldShares), ONE),
  };
}

/** Bars of a split's own day are already in the new shares. */
function splitsAfterBar(splits: readonly Split[], barStartMs: number): Split[] {
  return splits.filter(
    ({ timeMs }) => Math.floor(timeMs / DAY_MS) > Math.floor(barStartMs / DAY_MS),
  );
}

function restateBar(bar: Bar, splits: readonly Split[]): Bar {
  const ratio = combinedRatio(splits);
  const price = (text: string): string => restatePrice(new Decimal(text), ratio).toString();
  return {
    startMs: bar.startMs,
    open: price(bar.open),
    high: price(bar.high),
    low: price(bar.low),
    close: price(bar.close),
    volume: new Decimal(bar.volume).times(ratio.newShares).div(ratio.oldShares).toFixed(0),
  };
}

/** For bars that their feed keeps and has frozen: a year of them takes over a thousand divisions. */
const lastRestated = new WeakMap<Bar, { ratios: string; restated: Bar }>();

/** Bars as a chart needs them: all in today's shares, so that a split is no cliff. */
export function restateBars(bars: readonly Bar[], splits: readonly Split[]): Bar[] {
  return bars.map((bar) => {
    const later = splitsAfterBar(splits, bar.startMs);
    if (later.length === 0) return bar;
    if (!Object.isFrozen(bar)) return restateBar(bar, later);
    const ratios = later.map(({ newShares, oldShares }) => `${newShares}:${oldShares}`).join();
    let last = lastRestated.get(bar);
    if (last?.ratios !== ratios)
      lastRestated.set(bar, (last = { ratios, restated: Object.freeze(restateBar(bar, later)) }));
    return last.restated;
  });
}
