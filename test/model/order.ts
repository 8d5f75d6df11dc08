import { buys, type Deal } from "./books";
import { exact, type Fraction } from "./fraction";
import type { Bar } from "./world";

export const KINDS = ["MARKET", "LIMIT", "STOP", "STOP_LIMIT", "TRAILING_STOP"] as const;

export interface Ticket extends Deal {
  kind: (typeof KINDS)[number];
  timeInForce: "DAY" | "GTC";
  /** With it, `quantity` is worked out. */
  amount?: Fraction;
  limitPrice?: Fraction;
  stopPrice?: Fraction;
  trailPercent?: Fraction;
  takeProfit?: Fraction;
  stopLoss?: Fraction;
}

export type Changes = Partial<
  Pick<Ticket, "quantity" | "amount" | "limitPrice" | "stopPrice" | "trailPercent">
>;

export interface Order extends Ticket {
  /** Unique in its game, and the same in the product: see `nameOrders`. */
  name: string;
  origin: "PLAYER" | "TAKE_PROFIT" | "STOP_LOSS" | "FORCED_COVER" | "MARGIN_CALL" | "CALL_PAYMENT";
  parent?: Order;
  status: "OPEN" | "FILLED" | "CANCELLED" | "EXPIRED" | "REJECTED";
  reservedCash: Fraction;
  /** A stop-limit whose stop has been reached. */
  triggered?: boolean;
}

export const isForced = ({ origin }: Pick<Order, "origin">): boolean =>
  origin === "FORCED_COVER" || origin === "MARGIN_CALL" || origin === "CALL_PAYMENT";

/** Whether `a` is a worse price than `b` for this order: higher to buy, lower to sell. */
function worse(order: Ticket, a: Fraction, b: Fraction): boolean {
  return buys(order.type) ? a.above(b) : a.below(b);
}

export function trailLevel(order: Ticket, price: Fraction): Fraction {
  const percent = exact(100).plus(order.trailPercent.times(buys(order.type) ? 1 : -1));
  return price.times(percent).over(100).round(6, "halfEven");
}

export function reachesStop(order: Ticket, price: Fraction): boolean {
  return !order.stopPrice || !worse(order, order.stopPrice, price);
}

export function withinLimit(order: Ticket, price: Fraction): boolean {
  return !order.limitPrice || !worse(order, price, order.limitPrice);
}

/** The price at which a bar fills an order. One that it does not fill may trigger, or trail. */
export function meetBar(order: Order, { open, high, low }: Bar): Fraction | undefined {
  const [best, worst] = buys(order.type) ? [low, high] : [high, low];
  if (order.kind === "MARKET") return open;
  if (order.kind === "LIMIT" || order.triggered) {
    if (withinLimit(order, open)) return open;
    return worse(order, order.limitPrice, best) ? order.limitPrice : undefined;
  }
  if (reachesStop(order, worst)) {
    const price = reachesStop(order, open) ? open : order.stopPrice;
    if (withinLimit(order, price)) return price;
    order.triggered = true;
  } else if (order.kind === "TRAILING_STOP") {
    const level = trailLevel(order, best);
    if (worse(order, order.stopPrice, level)) order.stopPrice = level;
  }
  return undefined;
}
