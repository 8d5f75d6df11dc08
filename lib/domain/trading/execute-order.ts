import {
  endOrder,
  openOrdersIn,
  optionIn,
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
  isForced,
  opensPosition,
  type FillRule,
  type Order,
} from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { priceTrade, type PricedTrade } from "../orders/trade-price";
import { conversionOf, currencyOf, recordedStrike, type MarketView } from "../prices/market-view";
import { SHARES_A_CONTRACT } from "../prices/terms";
import { cashBehindPuts, sharesClaimedByCalls } from "./option-cover";
import { breachOfCap } from "./position-cap";
import {
  availableShares,
  dropUnbackedOrders,
  ownFunds,
  shortCollateral,
  unusedFunds,
} from "./reservations";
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
    if (quantity.gt(available)) {
      const coverCalls = sharesClaimedByCalls(book, ticker).gt(0);
      return {
        cause: "SHARES_INSUFFICIENT",
        needed: quantity,
        available,
        ...(coverCalls && { coverCalls }),
      };
    }
  } else if (sizeOnSideOf(positionIn(book, ticker), type).lt(0)) {
    return { cause: "OPPOSITE_POSITION" };
  }
  const option = optionIn(book, ticker);
  if (type === "SHORT" && option?.type === "CALL") {
    const needed = quantity.times(SHARES_A_CONTRACT);
    const available = Decimal.max(availableShares(book, option.underlying, "SELL", order, atMs), 0);
    if (needed.gt(available)) return { cause: "UNCOVERED_CALL", needed, available };
  }
  if (neededCash.lte(0)) return null;
  // On a delayed feed a fill is learnt late. Orders placed or amended since must not starve it.
  const reservedLater = [...book.openOrders.values()].flatMap((other) =>
    other.id === order.id ? [] : cashReservedSince(other, atMs),
  );
  const available = sum([order.reservedCash, ...reservedLater]).plus(
    (option ? ownFunds : unusedFunds)(book, market, atMs),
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

/** Buying a written one back does need cash, or the shares behind it could be freed with a loan. */
function cashNeededForOption(
  book: Book,
  market: MarketView,
  order: Order,
  amount: Decimal,
  atMs: number,
): Decimal {
  const { type } = order;
  if (!opensPosition(type) && (book.rules.allowMargin || isForced(order))) return ZERO;
  if (type === "BUY" || type === "SELL") return amount.neg();
  return cashBehindPuts(book, market, order, atMs).times(-directionOf(type)).minus(amount);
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
      ...(fill.strike && { strike: fill.strike }),
      ...(fill.order.origin === "CALL_PAYMENT" && { callPayment: true }),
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
  const conversion = conversionOf(market, unsized.ticker, book.currency, timeMs);
  const order = sizeOrder(book, unsized, price, conversion, timeMs);
  if ("cause" in order) return order;
  const priced = priceTrade({ ...order, price, ...conversion }, book.currency, book.rules);
  const neededCash = optionIn(book, order.ticker)
    ? cashNeededForOption(book, market, order, priced.amount, timeMs)
    : cashNeededBy(book, order, priced);
  const shortfall =
    breachOfLimits(book, market, order, { price, atMs: timeMs, waits: false }) ??
    findShortfall(book, market, order, neededCash, timeMs) ??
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
    ...recordedStrike(market, order.ticker, timeMs),
    transactionId: market.newId(),
    order: filled,
    rate: conversion.rate,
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
