import { optionIn, positionIn, putOrder, type Book, type Fill } from "../ledger/book";
import { Decimal, ZERO } from "../money/decimal";
import { asLastAmended } from "../orders/amendment";
import { attemptFill, flatBar, sideFor, trailingLevel } from "../orders/fill-rules";
import { newOrder } from "../orders/new-order";
import {
  directionOf,
  EXITS,
  MAX_OPEN_ORDERS,
  opensPosition,
  type Order,
  type OrderTerms,
  type TradeType,
} from "../orders/order";
import type { Refusal } from "../orders/refusal";
import { conversionOf, findRate, type MarketView } from "../prices/market-view";
import type { Quote } from "../prices/prices";
import { executeOrder, findShortfall } from "./execute-order";
import { isBust } from "./margin";
import { breachOfCap } from "./position-cap";
import { cashToReserve } from "./reservations";
import { sizeOrder } from "./size-order";
import { breachOfLimits } from "./trade-limits";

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

function breachOfOptionRules(book: Book, terms: Order): Refusal | null {
  const { id, type, kind, ticker, quantity, takeProfit, stopLoss } = terms;
  if ((kind !== "MARKET" && kind !== "LIMIT") || takeProfit || stopLoss)
    return { cause: "MARKET_OR_LIMIT_ONLY" };
  // A split can leave part of a contract, which goes with the last of the position, or stays in its order.
  const closesAll = !opensPosition(type) && quantity.eq(positionIn(book, ticker).quantity.abs());
  const isKept = book.openOrders.get(id)?.quantity.eq(quantity) ?? false;
  return quantity.isInteger() || closesAll || isKept ? null : { cause: "WHOLE_CONTRACTS_ONLY" };
}

function breachOfRules(book: Book, terms: Order): Refusal | null {
  const { rules } = book;
  if (isBust(book)) return { cause: "BUST" };
  if (optionIn(book, terms.ticker)) return breachOfOptionRules(book, terms);
  if (terms.type === "SHORT" && !rules.allowShort) return { cause: "SHORTING_OFF" };
  if (!terms.quantity.isInteger() && !rules.allowFractions) return { cause: "WHOLE_SHARES_ONLY" };
  return null;
}

/** The price that an order is reckoned at: the current one if that meets it, else its level. */
export function expectedPrice(order: Order, quote: Quote): Decimal {
  const current = sideFor(order.type, quote);
  const isMet = attemptFill(order, flatBar(current)).match !== undefined;
  return (isMet ? null : (order.limitPrice ?? order.stopPrice)) ?? new Decimal(current);
}

/** An exit on the wrong side of the entry would close the position as soon as it opened. */
function misplacedExit(order: Order, entry: Decimal): Refusal | null {
  const gainsAbove = directionOf(order.type) === 1;
  for (const exit of EXITS) {
    const level = order[exit];
    const above = gainsAbove === (exit === "takeProfit");
    if (level && !(above ? level.gt(entry) : level.lt(entry))) {
      return { cause: "EXIT_ON_WRONG_SIDE", exit, mustBe: above ? "above" : "below", price: entry };
    }
  }
  return null;
}

/** Each waiting bracket counts as the two exits that it will become. */
function placesTaken(orders: readonly Order[]): number {
  const isBracket = ({ takeProfit, stopLoss }: Order): boolean => Boolean(takeProfit && stopLoss);
  return orders.reduce(
    (total, order) => total + (isBracket(order) || isBracket(asLastAmended(order)) ? 2 : 1),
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

type Moment = Pick<Placing, "quote" | "nowMs">;

function isCurrent({ rules }: Book, quote: Quote): boolean {
  return rules.execution === "IMMEDIATE" && !quote.stale;
}

export function isWorse(type: TradeType, price: Decimal | string, than: Decimal | string): boolean {
  return new Decimal(price).minus(than).times(directionOf(type)).gt(0);
}

/** A market order that must wait could fill at any price, so it waits for a day as a limit order. */
export function heldToWorstPrice(
  book: Book,
  terms: OrderTerms,
  quote: Quote,
  worstPrice: Decimal,
): OrderTerms {
  if (isCurrent(book, quote)) return terms;
  return { ...terms, kind: "LIMIT", limitPrice: worstPrice, timeInForce: "DAY" };
}

function breachOfTerms(
  book: Book,
  order: Order,
  quote: Quote,
  takesPlace: boolean,
): Refusal | null {
  const refusal = breachOfRules(book, order) ?? misplacedExit(order, expectedPrice(order, quote));
  if (refusal || !takesPlace) return refusal;
  const others = [...book.openOrders.values()].filter(({ id }) => id !== order.id);
  return placesTaken([...others, order]) > MAX_OPEN_ORDERS ? { cause: "TOO_MANY_ORDERS" } : null;
}

/** The order as it would wait, with its size and its reserved cash, or why it cannot. Changes nothing. */
export function asWaiting(
  book: Book,
  market: MarketView,
  unsized: Order,
  { quote, nowMs }: Moment,
): Order | Refusal {
  const refusal = breachOfTerms(book, unsized, quote, true);
  if (refusal) return refusal;
  if (!findRate(market, unsized.ticker, book.currency, nowMs)) return { cause: "RATE_MISSING" };
  const price = expectedPrice(unsized, quote);
  const order = sizeOrder(
    book,
    unsized,
    price,
    conversionOf(market, unsized.ticker, book.currency, nowMs),
    nowMs,
  );
  if ("cause" in order) return order;
  // A level that the price has already passed says nothing of the cost: a buy stop at 0.01 is no bargain.
  const level = order.limitPrice ?? order.stopPrice ?? quote.ask;
  const reservedCash = cashToReserve(book, market, order, {
    price: Decimal.max(level, price),
    atMs: nowMs,
  });
  // An amendment that asks for no more cash is allowed however little is left.
  const neededCash = reservedCash.gt(order.reservedCash) ? reservedCash : ZERO;
  return (
    breachOfLimits(book, market, order, { price, atMs: nowMs, waits: true }) ??
    findShortfall(book, market, order, neededCash, nowMs) ??
    breachOfCap(book, market, order, price, nowMs) ?? { ...order, reservedCash }
  );
}

/** Fills an order at once where the game and a current quote allow; otherwise leaves it waiting. */
export function fillOrWait(
  book: Book,
  market: MarketView,
  order: Order,
  moment: Moment,
): Placed | Refusal {
  const { quote, nowMs } = moment;
  if (order.kind === "MARKET" && Number(sideFor(order.type, quote)) === 0)
    return { cause: "NO_BID" };
  const { match, change } = isCurrent(book, quote)
    ? attemptFill(order, flatBar(sideFor(order.type, quote)))
    : {};
  if (!match) {
    const waiting = asWaiting(book, market, order, moment);
    return "cause" in waiting ? waiting : { order: putOrder(book, { ...waiting, ...change }) };
  }
  const refusal = breachOfTerms(book, order, quote, Boolean(order.takeProfit ?? order.stopLoss));
  if (refusal) return refusal;
  if (!findRate(market, order.ticker, book.currency, nowMs)) return { cause: "RATE_MISSING" };
  const basis = { kind: "QUOTE", timeMs: quote.timeMs, bid: quote.bid, ask: quote.ask } as const;
  const fill = executeOrder(book, market, order, {
    ...match,
    rule: "CURRENT_QUOTE",
    basis,
    timeMs: nowMs,
  });
  return "cause" in fill ? fill : { order: fill.order, fill };
}

export function placeOrder(book: Book, market: MarketView, placing: Placing): Placed | Refusal {
  return fillOrWait(book, market, orderFrom(market.newId(), placing), placing);
}
