import { Decimal } from "../money/decimal";
import { SMALLEST_PRICE, roundPrice } from "../money/money";
import type { Ohlc } from "../prices/prices";
import { directionOf, type FillRule, type Order, type TradeType } from "./order";

// Each rule is written for a buyer. A seller is a buyer of negated prices: the high becomes the
// low, and "at most" becomes "at least". A quote is a bar whose four prices are equal.

interface BuyersBar {
  open: Decimal;
  high: Decimal;
  low: Decimal;
}

interface Match {
  price: Decimal;
  rule: FillRule;
}

type FillTerms = Pick<Order, "type" | "limitPrice" | "stopPrice" | "trailPercent" | "triggered">;

/** A fill, or a change to an order that goes on waiting, or neither. */
export interface Attempt {
  match?: Match;
  change?: Partial<Pick<Order, "triggered" | "stopPrice">>;
}

function limitMatch({ open, low }: BuyersBar, limit: Decimal): Match | undefined {
  if (open.lte(limit)) return { price: open, rule: "BAR_GAP" };
  // A price that only touches the limit may have traded with others ahead in the queue.
  return low.lt(limit) ? { price: limit, rule: "BAR_LIMIT" } : undefined;
}

function stopMatch({ open, high }: BuyersBar, stop: Decimal): Match | undefined {
  if (open.gte(stop)) return { price: open, rule: "BAR_GAP" };
  return high.gte(stop) ? { price: stop, rule: "BAR_STOP" } : undefined;
}

/** Where a trailing stop stands when `best` is the best price seen. */
export function trailingLevel(type: TradeType, best: Decimal, trailPercent: Decimal): Decimal {
  const level = roundPrice(best.times(trailPercent.times(directionOf(type)).plus(100)).div(100));
  return Decimal.max(level, SMALLEST_PRICE);
}

function attemptAsBuyer(
  order: FillTerms,
  bar: BuyersBar,
  mirror: (price: Decimal) => Decimal,
): Attempt {
  const limit = order.limitPrice && mirror(order.limitPrice);
  const stop = order.stopPrice && !order.triggered ? mirror(order.stopPrice) : null;
  if (!stop)
    return { match: limit ? limitMatch(bar, limit) : { price: bar.open, rule: "BAR_OPEN" } };
  const match = stopMatch(bar, stop);
  if (match) return limit && match.price.gt(limit) ? { change: { triggered: true } } : { match };
  if (!order.trailPercent) return {};
  const level = trailingLevel(order.type, mirror(bar.low), order.trailPercent);
  return mirror(level).lt(stop) ? { change: { stopPrice: level } } : {};
}

/** Buyers meet the ask and sellers the bid. */
export function sideFor<T>(type: TradeType, prices: { bid: T; ask: T }): T {
  return directionOf(type) === 1 ? prices.ask : prices.bid;
}

/** Tries an order on one bar of the prices that it would trade at. */
export function attemptFill(order: FillTerms, prices: Ohlc): Attempt {
  const buys = directionOf(order.type) === 1;
  const mirror = (price: Decimal): Decimal => (buys ? price : price.neg());
  const bar = {
    open: mirror(new Decimal(prices.open)),
    high: mirror(new Decimal(buys ? prices.high : prices.low)),
    low: mirror(new Decimal(buys ? prices.low : prices.high)),
  };
  const { match, change } = attemptAsBuyer(order, bar, mirror);
  return { match: match && { ...match, price: mirror(match.price) }, change };
}

export function flatBar(price: string): Ohlc {
  return { open: price, high: price, low: price, close: price };
}

/** False if no bar between these prices' low and high can fill the order or change it. */
export function isInReach(order: Order, { low, high }: Ohlc): boolean {
  return [low, high].some((price) => {
    const { match, change } = attemptFill(order, flatBar(price));
    return match ?? change;
  });
}
