import { endOrder, openOrdersIn, positionIn, putOrder, type Book } from "../ledger/book";
import { sizeOnSideOf } from "../ledger/position";
import { sizeOfShorts } from "../ledger/valuation";
import type { Currency } from "../money/currency";
import { Decimal, sum, ZERO } from "../money/decimal";
import { roundAgainstTrader, roundCharge } from "../money/money";
import { largestQuantityOf } from "../orders/amendment";
import { isForced, opensPosition, type Order, type TradeType } from "../orders/order";
import { priceTrade } from "../orders/trade-price";
import type { MarketView } from "../prices/market-view";
import { exposureOf, initialMargin, sizeBorneBy } from "./margin";

/** The cash that shorts of this size lock without `allowMargin`: their proceeds and the margin. */
export function shortCollateral(size: Decimal, currency: Currency): Decimal {
  return roundCharge(size.plus(initialMargin(size)), currency);
}

/**
 * An open buy sets aside its amount, or its cost and fee at `price`. An open short sets aside the margin
 * on that, or with `allowMargin` all of it, since buying power is then counted in size.
 */
export function cashToReserve(
  book: Book,
  { type, quantity, amount }: Pick<Order, "type" | "quantity" | "amount">,
  price: Decimal,
  rate: Decimal,
): Decimal {
  if (!opensPosition(type)) return ZERO;
  const cost = priceTrade(
    { type: "BUY", quantity, price, rate },
    book.currency,
    book.rules,
  ).amount.neg();
  if (type === "BUY") return amount ?? cost;
  return book.rules.allowMargin ? cost : roundCharge(initialMargin(cost), book.currency);
}

export function reservedCash(book: Book): Decimal {
  return sum([...book.openOrders.values()].map((order) => order.reservedCash));
}

/** What is left to buy with. Prices can take it below zero. */
export function unusedFunds(book: Book, market: MarketView, atMs: number): Decimal {
  const funds = book.rules.allowMargin
    ? sizeBorneBy(exposureOf(book, market, atMs))
    : book.cash.minus(shortCollateral(sizeOfShorts(book, market, atMs), book.currency));
  return funds.minus(reservedCash(book));
}

export function buyingPower(book: Book, market: MarketView, atMs: number): Decimal {
  const funds = unusedFunds(book, market, atMs);
  return book.rules.allowMargin ? Decimal.max(funds, 0) : funds;
}

/** What can be taken out without a loan, and without touching what orders and positions need. */
export function spareCash(book: Book, market: MarketView, atMs: number): Decimal {
  const funds = unusedFunds(book, market, atMs);
  const backing = roundAgainstTrader(initialMargin(funds), book.currency);
  return Decimal.max(book.rules.allowMargin ? Decimal.min(book.cash, backing) : funds, 0);
}

/** A bracket's two exits make one claim on the same shares. */
function claimOf(order: Order): string {
  return order.parentId ?? order.id;
}

/**
 * The shares that a sale or a cover may take: those held, less those that other orders claim.
 * A forced order claims none, because closing is always allowed, and no claim holds it up.
 */
export function availableShares(
  book: Book,
  ticker: string,
  type: TradeType,
  asker?: Order,
  fillMs = Infinity,
): Decimal {
  const size = sizeOnSideOf(positionIn(book, ticker), type);
  const held = size.isNegative() ? ZERO : size;
  if ((asker && isForced(asker)) || book.openOrders.size === 0) return held;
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
  for (const order of openOrdersIn(book, ticker).reverse()) {
    if (opensPosition(order.type)) continue;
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
