import {
  endOrder,
  openOrdersIn,
  optionIn,
  positionIn,
  post,
  putOrder,
  type Book,
} from "../ledger/book";
import { inOrderOfEffect } from "../ledger/history";
import type { Movement, PostingDetail } from "../ledger/ledger";
import { shareOfCost, type Position } from "../ledger/position";
import { Decimal, sum, ZERO } from "../money/decimal";
import { QUANTITY_PLACES } from "../money/decimal-text";
import { roundAgainstTrader } from "../money/money";
import { termsSinceMs } from "../orders/amendment";
import { PRICE_LEVELS, type Order, type OrderChanges } from "../orders/order";
import { conversionOf, currencyOf, recordedStrike, type MarketView } from "../prices/market-view";
import {
  isExpiry,
  knownAt,
  type CorporateAction,
  type Dividend,
  type SeriesEnd,
  type Split,
} from "../prices/prices";
import { lessPayout, restatePrice } from "../prices/restate";
import { worthOf, type Conversion } from "../prices/worth";
import { dayOf } from "../time/time";
import { sharePlacesOf } from "./size-order";

type Effect = Movement & { detail: PostingDetail };

/** A split may leave part of a contract, down to a single share of it. */
const CONTRACT_PLACES = 2;

/** The shares that `quantity` becomes, cut towards zero to what the game can hold. */
function sharesAfter(book: Book, quantity: Decimal, split: Split): Decimal {
  return quantity
    .times(split.newShares)
    .div(split.oldShares)
    .toDecimalPlaces(
      optionIn(book, split.ticker) ? CONTRACT_PLACES : sharePlacesOf(book, split.ticker),
      Decimal.ROUND_DOWN,
    );
}

function effectOfSplit(
  book: Book,
  { quantity, cost }: Position,
  split: Split,
  conversion: Conversion,
): Effect {
  const { newShares, oldShares, previousClose } = split;
  const kept = sharesAfter(book, quantity, split);
  // Counted in 1/newShares of an old share, the leftover is exact even where it is a third.
  const whole = quantity.times(newShares);
  const leftover = whole.minus(kept.times(oldShares));
  return {
    cash: roundAgainstTrader(
      worthOf({ quantity: leftover, price: previousClose, ...conversion }).div(newShares),
      book.currency,
    ),
    quantity: kept.minus(quantity),
    cost: shareOfCost(cost, leftover, whole, book.currency).neg(),
    detail: {
      newShares,
      oldShares,
      shares: leftover
        .div(oldShares)
        .neg()
        .toDecimalPlaces(2 * QUANTITY_PLACES)
        .toString(),
      price: restatePrice(new Decimal(previousClose), split).toString(),
    },
  };
}

function effectOfDividend(
  book: Book,
  { quantity }: Position,
  { perShare }: Dividend,
  conversion: Conversion,
): Effect {
  const cash = roundAgainstTrader(
    worthOf({ quantity, price: perShare, ...conversion }),
    book.currency,
  );
  return {
    cash,
    quantity: ZERO,
    cost: ZERO,
    detail: { shares: quantity.toString(), price: perShare },
  };
}

function effectOfEnd(
  book: Book,
  { quantity, cost }: Position,
  { lastPrice, reason, underlyingPrice }: SeriesEnd,
  conversion: Conversion,
): Effect {
  return {
    cash: roundAgainstTrader(worthOf({ quantity, price: lastPrice, ...conversion }), book.currency),
    quantity: quantity.neg(),
    cost: cost.neg(),
    detail: {
      shares: quantity.neg().toString(),
      price: lastPrice,
      ...(reason && { seriesEndReason: reason }),
      ...(underlyingPrice && { underlyingPrice }),
    },
  };
}

function effectOf(
  book: Book,
  position: Position,
  action: CorporateAction,
  conversion: Conversion,
): Effect {
  switch (action.kind) {
    case "SPLIT":
      return effectOfSplit(book, position, action, conversion);
    case "DIVIDEND":
      return effectOfDividend(book, position, action, conversion);
    case "SERIES_END":
      return effectOfEnd(book, position, action, conversion);
  }
}

/** Terms that were set once prices showed the action allow for it already. */
function restated(
  order: Order,
  action: Split | Dividend,
  restate: <Terms extends OrderChanges>(terms: Terms) => Terms,
): Order {
  const shownMs = action.quotedFromMs ?? knownAt(action);
  if (termsSinceMs(order) >= shownMs) return order;
  const amendments = order.amendments.map((one) =>
    one.atMs < shownMs ? { ...one, changes: restate(one.changes) } : one,
  );
  return { ...restate(order), amendments };
}

function withLevels<Terms extends OrderChanges>(
  terms: Terms,
  moved: (level: Decimal) => Decimal,
): Terms {
  const levels: OrderChanges = {};
  for (const name of PRICE_LEVELS) if (terms[name]) levels[name] = moved(terms[name]);
  return { ...terms, ...levels };
}

function restateOrders(book: Book, split: Split): void {
  for (const order of openOrdersIn(book, split.ticker)) {
    const after = restated(order, split, (terms) => ({
      ...withLevels(terms, (level) => restatePrice(level, split)),
      ...(terms.quantity && { quantity: sharesAfter(book, terms.quantity, split) }),
    }));
    const sizes = [after, ...after.amendments.map(({ changes }) => changes)];
    if (sizes.some(({ quantity }) => quantity?.isZero()))
      endOrder(book, order, "SPLIT_TO_NOTHING", split.timeMs);
    else if (after !== order) putOrder(book, after);
  }
}

/** The fall on the ex-date is no loss, so it must set off no order. */
function lowerOrders(book: Book, payout: Dividend): void {
  const lowered = (level: Decimal): Decimal => lessPayout(level, payout.perShare);
  for (const order of openOrdersIn(book, payout.ticker)) {
    const after = restated(order, payout, (terms) => withLevels(terms, lowered));
    if (after !== order) putOrder(book, after);
  }
}

/** An instrument has at most one action of a kind on a day, however often it is reported. */
function keyOf({ kind, ticker, timeMs }: CorporateAction): string {
  return `${kind.toLowerCase()}:${ticker}:${dayOf(timeMs)}`;
}

/** Those that became known within (afterMs, untilMs], each once, in the order in which they take effect. */
export function actionsBetween(
  reported: readonly CorporateAction[],
  afterMs: number,
  untilMs: number,
): CorporateAction[] {
  const once = new Map(reported.map((action) => [keyOf(action), action]));
  return [...once.values()]
    .filter((action) => knownAt(action) > afterMs && knownAt(action) <= untilMs)
    .sort(
      (a, b) =>
        knownAt(a) - knownAt(b) ||
        inOrderOfEffect(a, b) ||
        Number(isExpiry(a)) - Number(isExpiry(b)) ||
        (a.ticker < b.ticker ? -1 : 1),
    );
}

/** What was held at the close before the ex-date, however late the action is reported. */
function entitledPosition(book: Book, { ticker, exMs }: CorporateAction): Position {
  const held = positionIn(book, ticker);
  if (exMs === undefined) return held;
  const since = [
    ...book.recentTrades,
    ...book.unsaved.postings.filter(({ kind }) => kind === "TRADE"),
  ].filter((trade) => trade.ticker === ticker && trade.timeMs >= exMs);
  if (since.length === 0) return held;
  // The cost is mixed with that of later trades by now, so a leftover fraction takes none of it.
  return { quantity: held.quantity.minus(sum(since.map(({ quantity }) => quantity))), cost: ZERO };
}

export function applyAction(book: Book, market: MarketView, action: CorporateAction): void {
  const { kind, ticker, timeMs } = action;
  const held = positionIn(book, ticker);
  const position = entitledPosition(book, action);
  if (!position.quantity.isZero()) {
    const conversion = conversionOf(market, ticker, book.currency, timeMs);
    const effect = effectOf(book, position, action, conversion);
    const detail = {
      ...effect.detail,
      ...recordedStrike(market, ticker, timeMs),
      priceCurrency: currencyOf(market, ticker),
      fxRate: conversion.rate.toString(),
    };
    post(book, {
      ...effect,
      cost: held.quantity.plus(effect.quantity).isZero() ? held.cost.neg() : effect.cost,
      kind: action.kind === "DIVIDEND" && action.coupon ? "COUPON" : kind,
      eventKey: keyOf(action),
      correction: false,
      ticker,
      timeMs,
      detail,
    });
  }
  if (action.kind === "SPLIT") restateOrders(book, action);
  if (action.kind === "DIVIDEND" && action.large) lowerOrders(book, action);
  if (action.kind === "SERIES_END") {
    for (const order of openOrdersIn(book, ticker))
      endOrder(book, order, action.reason ?? "SERIES_ENDED", timeMs);
  }
}
