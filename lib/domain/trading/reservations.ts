import { endOrder, openOrdersIn, positionIn, putOrder, type Book } from "../ledger/book";
import { sizeOnSideOf } from "../ledger/position";
import { sizeOfShorts } from "../ledger/valuation";
import type { Currency } from "../money/currency";
import { Decimal, sum, ZERO } from "../money/decimal";
import { roundCharge } from "../money/money";
import { largestQuantityOf } from "../orders/amendment";
import { opensPosition, type Order, type TradeType } from "../orders/order";
import { priceTrade } from "../orders/trade-price";
import type { MarketView } from "../prices/market-view";

/** The share of a short's size that the player must put up, beside its proceeds. */
const SHORT_MARGIN = new Decimal("0.5");
const SHORT_COLLATERAL = SHORT_MARGIN.plus(1);

/** The cash that shorts of this size lock: their proceeds and the margin. */
export function shortCollateral(size: Decimal, currency: Currency): Decimal {
  return roundCharge(size.times(SHORT_COLLATERAL), currency);
}

/** An open buy sets aside its amount, or its cost and fee at `price`; an open short the margin on that. */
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
  return type === "BUY" ? (amount ?? cost) : roundCharge(cost.times(SHORT_MARGIN), book.currency);
}

export function reservedCash(book: Book): Decimal {
  return sum([...book.openOrders.values()].map((order) => order.reservedCash));
}

export function buyingPower(book: Book, market: MarketView, atMs: number): Decimal {
  const collateral = shortCollateral(sizeOfShorts(book, market, atMs), book.currency);
  return book.cash.minus(reservedCash(book)).minus(collateral);
}

/** A bracket's two exits make one claim on the same shares. */
function claimOf(order: Order): string {
  return order.parentId ?? order.id;
}

/**
 * The shares that a sale or a cover may take: those held, less those that other orders claim.
 * A forced cover claims none, because covering is always allowed, and no claim holds it up.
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
  if (asker?.origin === "FORCED_COVER" || book.openOrders.size === 0) return held;
  // On a delayed feed a waiting order may fill in the past, before later claims were made.
  const atMs = asker && book.openOrders.has(asker.id) ? fillMs : Infinity;
  const claims = new Map(
    openOrdersIn(book, ticker)
      .filter(
        (order) => order.type === type && order.origin !== "FORCED_COVER" && order.placedMs <= atMs,
      )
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
    const forced = order.origin === "FORCED_COVER";
    if (forced ? held.lte(0) : availableShares(book, ticker, order.type).lt(0)) {
      endOrder(book, order, "POSITION_CLOSED", atMs);
    } else if (forced && !held.eq(order.quantity)) {
      putOrder(book, { ...order, quantity: held });
    }
  }
}
