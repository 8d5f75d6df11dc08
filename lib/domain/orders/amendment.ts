import { Decimal, sum, ZERO } from "../money/decimal";
import { trailingLevel } from "./fill-rules";
import { directionOf, type Order, type OrderChanges, type TradeType } from "./order";

/** Where a trailing stop moves to with a new distance, measured from the same best price. */
export function retrailed(type: TradeType, level: Decimal, from: Decimal, to: Decimal): Decimal {
  const factor = (percent: Decimal): Decimal => percent.times(directionOf(type)).plus(100);
  // Divided last, so that only the level is rounded.
  return trailingLevel(type, level.times(factor(to)).div(factor(from)), ZERO);
}

/** A new stop must be reached anew. */
export function withChanges(order: Order, changes: OrderChanges): Order {
  const { type, stopPrice, trailPercent } = order;
  const changed = { ...order, ...changes, triggered: order.triggered && !changes.stopPrice };
  if (!changes.trailPercent || !trailPercent || !stopPrice) return changed;
  return { ...changed, stopPrice: retrailed(type, stopPrice, trailPercent, changes.trailPercent) };
}

/** The order once its amendments up to `untilMs` are in force. */
export function amendedUntil(order: Order, untilMs: number): Order {
  let amended = order;
  for (const [place, { atMs, changes }] of order.amendments.entries()) {
    if (atMs > untilMs) break;
    const needs = order.amendments.slice(place).map(({ reservedCash }) => reservedCash);
    amended = {
      ...withChanges(amended, changes),
      amendedMs: atMs,
      amendments: order.amendments.slice(place + 1),
      reservedCash: Decimal.max(...needs),
    };
  }
  return amended;
}

/** The order as its owner last put it. One that has ended keeps the terms on which it did. */
export function asLastAmended(order: Order): Order {
  return order.status === "OPEN" ? amendedUntil(order, Infinity) : order;
}

/** The terms in force count for prices made after this. */
export function termsSinceMs({ amendedMs, placedMs }: Order): number {
  return amendedMs ?? placedMs;
}

/** The most shares that it may yet trade, on whichever of the terms given by `atMs` it fills. */
export function largestQuantityOf({ quantity, amendments }: Order, atMs: number): Decimal {
  return amendments
    .filter((amendment) => amendment.atMs <= atMs)
    .reduce((most, { changes }) => Decimal.max(most, changes.quantity ?? 0), quantity);
}

/** The part of its reserved cash that was still free at `atMs`. */
export function cashReservedSince(order: Order, atMs: number): Decimal {
  if (order.placedMs > atMs) return order.reservedCash;
  return sum(order.amendments.flatMap((later) => (later.atMs > atMs ? later.addedCash : [])));
}
