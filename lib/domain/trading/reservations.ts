import { endOrder, openOrdersIn, optionIn, positionIn, putOrder, type Book } from "../ledger/book";
import { sizeOnSideOf } from "../ledger/position";
import { sizeOfShorts } from "../ledger/valuation";
import type { Currency } from "../money/currency";
import { Decimal, sum, ZERO } from "../money/decimal";
import { roundAgainstTrader, roundCharge } from "../money/money";
import { largestQuantityOf } from "../orders/amendment";
import { isForced, opensPosition, type Order, type TradeType } from "../orders/order";
import { priceTrade } from "../orders/trade-price";
import { conversionOf, type MarketView } from "../prices/market-view";
import { exposureOf, initialMargin, sizeBorneBy } from "./margin";
import {
  cashBehindPuts,
  cashSetAside,
  equityInOptions,
  sharesBehindCalls,
  sharesClaimedByCalls,
  writesCallsOn,
} from "./option-cover";

/** The cash that shorts of this size lock without `allowMargin`: their proceeds and the margin. */
export function shortCollateral(size: Decimal, currency: Currency): Decimal {
  return roundCharge(size.plus(initialMargin(size)), currency);
}

/**
 * An open buy sets aside its amount, or its cost and fee at `price`. An open short sets aside the margin
 * on that, or with `allowMargin` all of it, since buying power is then counted in size. An order to
 * write puts sets aside their strike.
 */
export function cashToReserve(
  book: Book,
  market: MarketView,
  order: Pick<Order, "type" | "ticker" | "quantity" | "amount">,
  { price, atMs }: { price: Decimal; atMs: number },
): Decimal {
  const { type, ticker, quantity, amount } = order;
  if (!opensPosition(type)) return ZERO;
  if (type === "SHORT" && optionIn(book, ticker)) return cashBehindPuts(book, market, order, atMs);
  const conversion = conversionOf(market, ticker, book.currency, atMs);
  const trade = { type: "BUY", quantity, price, ...conversion } as const;
  const cost = priceTrade(trade, book.currency, book.rules).amount.neg();
  if (type === "BUY") return amount ?? cost;
  return book.rules.allowMargin ? cost : roundCharge(initialMargin(cost), book.currency);
}

export function reservedCash(book: Book): Decimal {
  return sum([...book.openOrders.values()].map((order) => order.reservedCash));
}

/** What is left to buy with. Prices can take it below zero. */
export function unusedFunds(book: Book, market: MarketView, atMs: number): Decimal {
  const { allowMargin, allowOptions } = book.rules;
  if (allowMargin) {
    const exposure = exposureOf(book, market, atMs);
    if (!allowOptions) return sizeBorneBy(exposure).minus(reservedCash(book));
    // An order for an option reserves equity, where any other reserves size.
    const ordered = [...book.openOrders.values()].filter(({ ticker }) => optionIn(book, ticker));
    const forOptions = sum(ordered.map((order) => order.reservedCash));
    const cash = exposure.cash.minus(equityInOptions(book, market, atMs)).minus(forOptions);
    return sizeBorneBy({ ...exposure, cash }).minus(reservedCash(book).minus(forOptions));
  }
  const locked = shortCollateral(sizeOfShorts(book, market, atMs), book.currency);
  const cash = allowOptions ? book.cash.minus(cashSetAside(book, market, atMs)) : book.cash;
  return cash.minus(locked).minus(reservedCash(book));
}

/** The part of those that is no loan, and so can go into options. */
export function ownFunds(book: Book, market: MarketView, atMs: number): Decimal {
  const funds = unusedFunds(book, market, atMs);
  if (!book.rules.allowMargin) return funds;
  const cash = book.cash.minus(cashSetAside(book, market, atMs)).minus(reservedCash(book));
  return Decimal.min(cash, roundAgainstTrader(initialMargin(funds), book.currency));
}

export function buyingPower(book: Book, market: MarketView, atMs: number): Decimal {
  const funds = unusedFunds(book, market, atMs);
  return book.rules.allowMargin ? Decimal.max(funds, 0) : funds;
}

/** What can be taken out without a loan, and without touching what orders and positions need. */
export function spareCash(book: Book, market: MarketView, atMs: number): Decimal {
  const funds = unusedFunds(book, market, atMs);
  const backing = roundAgainstTrader(initialMargin(funds), book.currency);
  const cash = book.cash.minus(cashSetAside(book, market, atMs));
  return Decimal.max(book.rules.allowMargin ? Decimal.min(cash, backing) : funds, 0);
}

/** A bracket's two exits make one claim on the same shares. */
function claimOf(order: Order): string {
  return order.parentId ?? order.id;
}

/**
 * The shares that a sale or a cover may take: those held, less those that other orders and written calls claim.
 * A forced order claims none, because closing is always allowed, and only written calls hold it up.
 */
export function availableShares(
  book: Book,
  ticker: string,
  type: TradeType,
  asker?: Order,
  fillMs = Infinity,
): Decimal {
  const size = sizeOnSideOf(positionIn(book, ticker), type);
  const all = size.isNegative() ? ZERO : size;
  const coversCalls = book.rules.allowOptions && type === "SELL";
  if (asker && isForced(asker))
    return coversCalls ? all.minus(sharesBehindCalls(book, ticker)) : all;
  const held = coversCalls ? all.minus(sharesClaimedByCalls(book, ticker, asker?.id)) : all;
  if (book.openOrders.size === 0) return held;
  // On a delayed feed a waiting order may fill in the past, before later claims were made.
  const atMs = asker && book.openOrders.has(asker.id) ? fillMs : Infinity;
  const claims = new Map(
    openOrdersIn(book, ticker)
      .filter((order) => order.type === type && !isForced(order) && order.placedMs <= atMs)
      .map((order) => [claimOf(order), largestQuantityOf(order, atMs)]),
  );
  if (asker) claims.delete(claimOf(asker));
  return held.minus(sum(claims.values()));
}

/** After a position has shrunk, ends the newest orders whose shares are gone. */
export function dropUnbackedOrders(book: Book, ticker: string, atMs: number): void {
  for (const order of [...book.openOrders.values()].reverse()) {
    if (writesCallsOn(book, order, ticker) && availableShares(book, ticker, "SELL").lt(0))
      endOrder(book, order, "POSITION_CLOSED", atMs);
    if (order.ticker !== ticker || opensPosition(order.type)) continue;
    const held = sizeOnSideOf(positionIn(book, ticker), order.type);
    const forced = isForced(order);
    if (forced ? held.lte(0) : availableShares(book, ticker, order.type).lt(0)) {
      endOrder(book, order, "POSITION_CLOSED", atMs);
    } else if (
      order.origin === "FORCED_COVER" ? !held.eq(order.quantity) : forced && held.lt(order.quantity)
    ) {
      putOrder(book, { ...order, quantity: held });
    }
  }
}
