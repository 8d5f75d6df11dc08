import {
  endOrder,
  openOrdersIn,
  positionIn,
  post,
  putOrder,
  type Book,
  type Fill,
  type FillBasis,
} from "../ledger/book";
import { movementOfTrade, sizeOnSideOf } from "../ledger/position";
import { Decimal, sum, ZERO } from "../money/decimal";
import { cashReservedSince } from "../orders/amendment";
import {
  directionOf,
  isAutomatic,
  opensPosition,
  type FillRule,
  type Order,
} from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { priceTrade, type PricedTrade } from "../orders/trade-price";
import { currencyOf, rateOf, type MarketView } from "../prices/market-view";
import { breachOfCap } from "./position-cap";
import { availableShares, dropUnbackedOrders, shortCollateral, unusedFunds } from "./reservations";
import { sizeOrder } from "./size-order";
import { startExits } from "./start-exits";
import { breachOfLimits, countTrade } from "./trade-limits";

export interface Execution {
  price: Decimal;
  rule: FillRule;
  basis: FillBasis;
  timeMs: number;
}

/** Whether the shares are there, and the cash: `neededCash` beyond what the order has reserved. */
export function findShortfall(
  book: Book,
  market: MarketView,
  order: Order,
  neededCash: Decimal,
  atMs: number,
): Shortfall | null {
  const { type, ticker, quantity } = order;
  if (!opensPosition(type)) {
    const available = availableShares(book, ticker, type, order, atMs);
    if (quantity.gt(available))
      return { cause: "SHARES_INSUFFICIENT", needed: quantity, available };
  } else if (sizeOnSideOf(positionIn(book, ticker), type).lt(0)) {
    return { cause: "OPPOSITE_POSITION" };
  }
  if (neededCash.lte(0)) return null;
  // On a delayed feed a fill is learnt late. Orders placed or amended since must not starve it.
  const reservedLater = [...book.openOrders.values()].flatMap((other) =>
    other.id === order.id ? [] : cashReservedSince(other, atMs),
  );
  const available = sum([order.reservedCash, ...reservedLater]).plus(
    unusedFunds(book, market, atMs),
  );
  if (neededCash.lte(available)) return null;
  return { cause: "FUNDS_INSUFFICIENT", needed: neededCash, available: Decimal.max(available, 0) };
}

/** A sale needs cash only where its fee is more than it brings in, and none can be borrowed. A cover never does. */
function cashNeededBy(book: Book, { type }: Order, { gross, fee, amount }: PricedTrade): Decimal {
  if (book.rules.allowMargin) return opensPosition(type) ? gross.plus(fee) : ZERO;
  if (type === "COVER") return ZERO;
  const collateral = type === "SHORT" ? shortCollateral(gross, book.currency) : ZERO;
  return collateral.minus(amount);
}

export function otherExitOf(book: Book, { id, parentId, ticker }: Order): Order | undefined {
  if (parentId === null) return undefined;
  return openOrdersIn(book, ticker).find((other) => other.parentId === parentId && other.id !== id);
}

export function tradeKey(transactionId: string): string {
  return `trade:${transactionId}`;
}

function postFill(book: Book, fill: Fill): void {
  const { type, ticker, quantity } = fill.order;
  post(book, {
    ...movementOfTrade(
      positionIn(book, ticker),
      { type, quantity, amount: fill.amount },
      book.currency,
    ),
    kind: "TRADE",
    eventKey: tradeKey(fill.transactionId),
    correction: false,
    ticker,
    timeMs: fill.timeMs,
    detail: {
      transactionId: fill.transactionId,
      type,
      ...(fill.order.origin === "MARGIN_CALL" && { marginCall: true }),
      ...(isAutomatic(fill.order) && { automatic: fill.order.origin }),
      shares: quantity.times(directionOf(type)).toString(),
      price: fill.price.toString(),
      priceCurrency: fill.priceCurrency,
      fxRate: fill.rate.toString(),
      fee: fill.fee.toString(),
    },
  });
  book.unsaved.fills.push(fill);
}

/** Fills an order at a price that its rule has set, or says why not and changes nothing. */
export function executeOrder(
  book: Book,
  market: MarketView,
  unsized: Order,
  execution: Execution,
): Fill | Shortfall {
  const { price, timeMs } = execution;
  const rate = rateOf(market, unsized.ticker, book.currency, timeMs);
  const order = sizeOrder(book, unsized, price, rate, timeMs);
  if ("cause" in order) return order;
  const priced = priceTrade({ ...order, price, rate }, book.currency, book.rules);
  const shortfall =
    breachOfLimits(book, market, order, { price, atMs: timeMs, waits: false }) ??
    findShortfall(book, market, order, cashNeededBy(book, order, priced), timeMs) ??
    breachOfCap(book, market, order, price, timeMs);
  if (shortfall) return shortfall;

  const filled = putOrder(book, {
    ...order,
    status: "FILLED",
    endedMs: timeMs,
    reservedCash: ZERO,
  });
  const priceCurrency = currencyOf(market, order.ticker);
  const fill = {
    ...execution,
    ...priced,
    transactionId: market.newId(),
    order: filled,
    rate,
    priceCurrency,
  };
  postFill(book, fill);
  countTrade(book, order, timeMs);
  const otherExit = otherExitOf(book, order);
  if (otherExit) endOrder(book, otherExit, "OTHER_EXIT_FILLED", timeMs);
  dropUnbackedOrders(book, order.ticker, timeMs);
  startExits(book, market, order, timeMs);
  return fill;
}
