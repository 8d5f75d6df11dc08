import { endOrder, putOrder, type Book, type FillBasis } from "../ledger/book";
import { amendedUntil, termsSinceMs } from "../orders/amendment";
import { attemptFill, flatBar, isInReach, sideFor } from "../orders/fill-rules";
import type { FillRule, Order } from "../orders/order";
import type { MarketView } from "../prices/market-view";
import type { BidAndAsk, Ohlc, PriceStep } from "../prices/prices";
import { executeOrder, otherExitOf } from "./execute-order";

/** A bar does not tell which exit it reached first, so the worse is assumed unless the open tells. */
function yieldsToStopLoss(book: Book, order: Order, rule: FillRule, prices: Ohlc): boolean {
  if (order.origin !== "TAKE_PROFIT" || rule === "BAR_GAP") return false;
  const stopLoss = otherExitOf(book, order);
  return stopLoss !== undefined && attemptFill(stopLoss, prices).match !== undefined;
}

function couldFillIn(step: PriceStep, order: Order): boolean {
  return step.prices.has(order.ticker) && step.startMs > termsSinceMs(order);
}

function amendUntil(book: Book, order: Order, untilMs: number): void {
  const amended = amendedUntil(order, untilMs);
  if (amended !== order) putOrder(book, amended);
}

/** The span in which each order was last found to be out of reach. A changed order is a new object. */
const idleWithin = new WeakMap<Order, BidAndAsk>();

function tryOrder(book: Book, market: MarketView, order: Order, step: PriceStep): void {
  const { timeMs } = step;
  const bothSides = step.prices.get(order.ticker);
  if (!bothSides || !couldFillIn(step, order)) return;
  const { cancelMs } = order;
  if (cancelMs !== null && step.startMs > cancelMs) {
    endOrder(book, order, "CANCELLED_BY_PLAYER", cancelMs);
    return;
  }
  const { within } = bothSides;
  if (within && idleWithin.get(order) === within) return;
  if (within && !isInReach(order, sideFor(order.type, within))) {
    idleWithin.set(order, within);
    return;
  }
  const prices = sideFor(order.type, bothSides);
  // Of a bar in which a cancel or an amendment fell, only the open surely came before it.
  const termsEndMs = Math.min(order.amendments[0]?.atMs ?? Infinity, cancelMs ?? Infinity);
  const { match, change } = attemptFill(order, timeMs > termsEndMs ? flatBar(prices.open) : prices);
  // Nobody bids for a worthless option.
  if (match?.price.isZero()) return;
  if (match && !yieldsToStopLoss(book, order, match.rule, prices)) {
    const onQuote = step.kind === "QUOTE";
    const { open, high, low, close } = prices;
    const basis: FillBasis = onQuote
      ? { kind: "QUOTE", timeMs, bid: bothSides.bid.close, ask: bothSides.ask.close }
      : { kind: "BAR", timeMs, open, high, low, close };
    const rule = onQuote ? "LATER_QUOTE" : match.rule;
    const outcome = executeOrder(book, market, order, { price: match.price, rule, basis, timeMs });
    if ("cause" in outcome) endOrder(book, order, outcome.cause, timeMs);
  } else if (change) {
    putOrder(book, { ...order, ...change });
  }
}

/** Tries every open order on one step, oldest first. */
export function tryOrders(book: Book, market: MarketView, step: PriceStep): void {
  for (const order of book.openOrders.values()) {
    if (step.prices.has(order.ticker)) amendUntil(book, order, step.startMs - 1);
  }
  for (const id of [...book.openOrders.keys()]) {
    // An earlier fill in this step may have changed or ended it.
    const order = book.openOrders.get(id);
    if (order) tryOrder(book, market, order, step);
  }
  if (!step.closesDay) return;
  // Only now: until the close, a DAY order's cash is not free for the others.
  for (const order of [...book.openOrders.values()]) {
    if (order.timeInForce === "DAY" && couldFillIn(step, order))
      endOrder(book, order, "DAY_ENDED", step.timeMs);
  }
}

export function expireOrders(book: Book, nowMs: number): void {
  for (const order of [...book.openOrders.values()]) {
    if (order.expiresMs !== null && order.expiresMs < nowMs)
      endOrder(book, order, "DAY_ENDED", order.expiresMs);
  }
}

/** A cancel or an amendment takes effect once every price from before it has been tried. */
export function finishRequests(book: Book, completeUntilMs: (ticker: string) => number): void {
  for (const order of [...book.openOrders.values()]) {
    const { cancelMs, ticker } = order;
    if (cancelMs !== null && completeUntilMs(ticker) >= cancelMs)
      endOrder(book, order, "CANCELLED_BY_PLAYER", cancelMs);
    else if (order.amendments.length > 0) amendUntil(book, order, completeUntilMs(ticker));
  }
}
