import { putOrder, type Book } from "../ledger/book";
import { Decimal } from "../money/decimal";
import { amendedUntil, asLastAmended, withChanges } from "../orders/amendment";
import {
  MAX_PENDING_AMENDMENTS,
  type Amendment,
  type Order,
  type OrderChanges,
} from "../orders/order";
import type { Refusal } from "../orders/refusal";
import type { MarketView } from "../prices/market-view";
import type { Quote } from "../prices/prices";
import { otherExitOf } from "./execute-order";
import { asWaiting, fillOrWait, type Placed } from "./place-order";

interface Amending {
  changes: OrderChanges;
  quote: Quote;
  nowMs: number;
  /** Every price up to this time has been tried. Only on a delayed feed is it before `nowMs`. */
  completeUntilMs: number;
}

/** Until it is in force the order may fill on either terms, so it sets aside enough for both. */
function withPending(order: Order, amendment: Omit<Amendment, "addedCash">): Order {
  const addedCash = Decimal.max(amendment.reservedCash.minus(order.reservedCash), 0);
  return {
    ...order,
    amendments: [...order.amendments, { ...amendment, addedCash }],
    reservedCash: Decimal.max(order.reservedCash, amendment.reservedCash),
  };
}

function amendOne(
  book: Book,
  market: MarketView,
  order: Order,
  amending: Amending,
): Placed | Refusal {
  const { changes, nowMs, completeUntilMs } = amending;
  const { reservedCash } = order;
  const wanted = { ...withChanges(asLastAmended(order), changes), reservedCash, amendedMs: nowMs };
  if (completeUntilMs >= nowMs) return fillOrWait(book, market, wanted, amending);
  if (order.amendments.length >= MAX_PENDING_AMENDMENTS) return { cause: "TOO_MANY_AMENDMENTS" };
  const waiting = asWaiting(book, market, wanted, amending);
  if ("cause" in waiting) return waiting;
  const amendment = {
    atMs: nowMs,
    changes: waiting.amount ? { ...changes, quantity: waiting.quantity } : changes,
    reservedCash: waiting.reservedCash,
  };
  return { order: putOrder(book, withPending(order, amendment)) };
}

/**
 * Changes a waiting order, which is then checked and tried as a new one would be. The new terms
 * count only for prices made from now on. A bracket's two exits keep one quantity.
 */
export function amendOrder(
  book: Book,
  market: MarketView,
  order: Order,
  amending: Amending,
): Placed | Refusal {
  const outcome = amendOne(book, market, order, amending);
  const { changes, nowMs, completeUntilMs } = amending;
  const { quantity } = changes;
  const otherExit = otherExitOf(book, order);
  if (quantity && otherExit && !("cause" in outcome)) {
    const amendment = { atMs: nowMs, changes: { quantity }, reservedCash: otherExit.reservedCash };
    putOrder(book, amendedUntil(withPending(otherExit, amendment), completeUntilMs));
  }
  return outcome;
}
