import { optionIn, type Book } from "../ledger/book";
import { Decimal, ONE } from "../money/decimal";
import { QUANTITY_PLACES } from "../money/decimal-text";
import { roundAgainstTrader, roundCharge } from "../money/money";
import { directionOf, MAX_QUANTITY, opensPosition, type Order } from "../orders/order";
import type { Shortfall } from "../orders/refusal";
import { priceTrade } from "../orders/trade-price";
import { worthOf, type Conversion } from "../prices/worth";
import { availableShares } from "./reservations";

export function sharePlacesOf(book: Book, ticker: string): number {
  return book.rules.allowFractions && !optionIn(book, ticker) ? QUANTITY_PLACES : 0;
}

/** The gross that costs `amount` with the fee added, or that leaves `amount` with the fee taken off. */
export function grossFor({ rules, currency }: Book, buys: boolean, amount: Decimal): Decimal {
  const feeShare = rules.commissionPercent.div(100);
  return buys
    ? roundAgainstTrader(amount.minus(rules.commission).div(ONE.plus(feeShare)), currency)
    : roundCharge(amount.plus(rules.commission).div(ONE.minus(feeShare)), currency);
}

/**
 * Gives an order by amount the most shares that keep it within that amount at `price`. A sale or a
 * cover takes no more than are there. An order by quantity stays as it is, but a margin call's sale
 * leaves the shares behind written calls.
 */
export function sizeOrder(
  book: Book,
  order: Order,
  price: Decimal,
  conversion: Conversion,
  atMs: number,
): Order | Shortfall {
  const { type, ticker, amount } = order;
  if (order.origin === "MARGIN_CALL" && book.rules.allowOptions) {
    const free = availableShares(book, ticker, type, order, atMs);
    return free.gt(0) ? { ...order, quantity: Decimal.min(order.quantity, free) } : order;
  }
  if (!amount) return order;
  const { rules, currency } = book;
  const buys = directionOf(type) === 1;
  const wanted = grossFor(book, buys, amount)
    .div(worthOf({ quantity: ONE, price, ...conversion }))
    .toDecimalPlaces(sharePlacesOf(book, ticker), Decimal.ROUND_DOWN);
  if (wanted.lte(0)) return { cause: "AMOUNT_TOO_SMALL" };
  const available = opensPosition(type) ? wanted : availableShares(book, ticker, type, order, atMs);
  if (available.lte(0)) return { cause: "SHARES_INSUFFICIENT", needed: wanted, available };
  const quantity = Decimal.min(wanted, available, MAX_QUANTITY);
  const raisesNothing =
    !buys && priceTrade({ type, quantity, price, ...conversion }, currency, rules).amount.lte(0);
  return raisesNothing ? { cause: "AMOUNT_TOO_SMALL" } : { ...order, quantity };
}
