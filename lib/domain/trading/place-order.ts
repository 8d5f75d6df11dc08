import { putOrder, type Book, type Fill } from "../ledger/book";
import { Decimal } from "../money/decimal";
import { attemptFill, flatBar, sideFor, trailingLevel } from "../orders/fill-rules";
import { newOrder } from "../orders/new-order";
import { directionOf, MAX_OPEN_ORDERS, type Order, type OrderTerms } from "../orders/order";
import type { Refusal } from "../orders/refusal";
import { findRate, type MarketView } from "../prices/market-view";
import type { Quote } from "../prices/prices";
import { executeOrder, findShortfall } from "./execute-order";
import { breachOfCap } from "./position-cap";
import { cashToReserve } from "./reservations";

export interface Placing {
  terms: OrderTerms;
  quote: Quote;
  nowMs: number;
  /** Null where a DAY order ends with a trading day instead. */
  dayOrderLifeMs: number | null;
}

export interface Placed {
  order: Order;
  /** Set if it filled at once. */
  fill?: Fill;
}

function breachOfRules({ rules }: Book, terms: OrderTerms): Refusal | null {
  if (terms.type === "SHORT" && !rules.allowShort) return { cause: "SHORTING_OFF" };
  if (!terms.quantity.isInteger() && !rules.allowFractions) return { cause: "WHOLE_SHARES_ONLY" };
  return null;
}

/** The price that an order is reckoned at while it waits. */
export function expectedPrice(order: Order, quote: Quote): Decimal {
  return order.limitPrice ?? order.stopPrice ?? new Decimal(sideFor(order.type, quote));
}

/** An exit on the wrong side of the entry would close the position as soon as it opened. */
function misplacedExit(order: Order, entry: Decimal): Refusal | null {
  const gainsAbove = directionOf(order.type) === 1;
  for (const exit of ["takeProfit", "stopLoss"] as const) {
    const level = order[exit];
    const above = gainsAbove === (exit === "takeProfit");
    if (level && !(above ? level.gt(entry) : level.lt(entry))) {
      return { cause: "EXIT_ON_WRONG_SIDE", exit, mustBe: above ? "above" : "below", price: entry };
    }
  }
  return null;
}

/** Each waiting bracket counts as the two exits that it will become. */
function placesTaken(orders: Iterable<Order>): number {
  return [...orders].reduce(
    (total, order) => total + (order.takeProfit && order.stopLoss ? 2 : 1),
    0,
  );
}

function orderFrom(id: string, { terms, quote, nowMs, dayOrderLifeMs }: Placing): Order {
  const price = new Decimal(sideFor(terms.type, quote));
  const stopPrice = terms.trailPercent
    ? trailingLevel(terms.type, price, terms.trailPercent)
    : terms.stopPrice;
  const expiresMs =
    terms.timeInForce === "DAY" && dayOrderLifeMs !== null ? nowMs + dayOrderLifeMs : null;
  return newOrder(id, { ...terms, stopPrice, expiresMs }, nowMs);
}

/** Fills an order at once where the game and a current quote allow; otherwise leaves it waiting. */
export function placeOrder(book: Book, market: MarketView, placing: Placing): Placed | Refusal {
  const { terms, quote, nowMs } = placing;
  const order = orderFrom(market.newId(), placing);
  const { match, change } = attemptFill(order, flatBar(sideFor(order.type, quote)));
  const refusal =
    breachOfRules(book, terms) ?? misplacedExit(order, match?.price ?? expectedPrice(order, quote));
  if (refusal) return refusal;
  const rate = findRate(market, order.ticker, book.currency, nowMs);
  if (!rate) return { cause: "RATE_MISSING" };

  const quoteIsCurrent = book.rules.execution === "IMMEDIATE" && !quote.stale;
  const leavesNoOrder = quoteIsCurrent && match && !order.takeProfit && !order.stopLoss;
  if (!leavesNoOrder && placesTaken([...book.openOrders.values(), order]) > MAX_OPEN_ORDERS) {
    return { cause: "TOO_MANY_ORDERS" };
  }
  if (quoteIsCurrent && match) {
    const basis = { kind: "QUOTE", timeMs: quote.timeMs, bid: quote.bid, ask: quote.ask } as const;
    const fill = executeOrder(book, market, order, {
      ...match,
      rule: "CURRENT_QUOTE",
      basis,
      timeMs: nowMs,
    });
    return "cause" in fill ? fill : { order: fill.order, fill };
  }
  // A level that the price has already passed says nothing of the cost: a buy stop at 0.01 is no bargain.
  const level = order.limitPrice ?? order.stopPrice ?? new Decimal(quote.ask);
  const reservedCash = cashToReserve(book, order, Decimal.max(level, match?.price ?? 0), rate);
  return (
    findShortfall(book, market, order, reservedCash, nowMs) ??
    breachOfCap(book, market, order, match?.price ?? expectedPrice(order, quote), nowMs) ?? {
      order: putOrder(book, { ...order, ...(quoteIsCurrent && change), reservedCash }),
    }
  );
}
