import { ZERO } from "../money/decimal";
import type { Order, OrderTerms } from "./order";

type Essentials = Pick<OrderTerms, "type" | "kind" | "ticker" | "quantity">;

/** An open order, with nothing set beyond what is given. */
export function newOrder(id: string, terms: Essentials & Partial<Order>, placedMs: number): Order {
  return {
    id,
    origin: "PLAYER",
    parentId: null,
    amount: null,
    limitPrice: null,
    stopPrice: null,
    trailPercent: null,
    takeProfit: null,
    stopLoss: null,
    timeInForce: "GTC",
    quoteId: null,
    note: null,
    userId: null,
    triggered: false,
    reservedCash: ZERO,
    status: "OPEN",
    endReason: null,
    placedMs,
    amendedMs: null,
    amendments: [],
    expiresMs: null,
    cancelMs: null,
    endedMs: null,
    ...terms,
  };
}
