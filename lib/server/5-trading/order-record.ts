import { LRUCache } from "lru-cache";
import { Decimal } from "@/lib/domain/money/decimal";
import type { Amendment, EndReason, Order } from "@/lib/domain/orders/order";
import type { Order as OrderRow } from "@/lib/server/1-runtime/generated/client";

type DecimalColumn = "quantity" | "reservedCash";
type LevelColumn =
  "amount" | "limitPrice" | "stopPrice" | "trailPercent" | "takeProfit" | "stopLoss";
type TimeColumn = "amendedAt" | "expiresAt" | "cancelAt" | "endedAt";
type Numeric = string | { toFixed(): string };

/** An order's row, as Prisma gives it or as JSON holds it. */
export type OrderRecord = Omit<
  OrderRow,
  | DecimalColumn
  | LevelColumn
  | TimeColumn
  | "placedAt"
  | "createdAt"
  | "sequence"
  | "portfolioId"
  | "amendments"
> &
  Record<DecimalColumn, Numeric> &
  Record<LevelColumn, Numeric | null> &
  Record<TimeColumn, Date | string | null> & { placedAt: Date | string; amendments: unknown };

/** An Amendment as JSON holds it. */
interface StoredAmendment {
  atMs: number;
  changes: Record<string, string | null>;
  reservedCash: string;
  addedCash: string;
}

/** Of the row `o`, for an OrderRecord. Decimals go as text, because a JSON number would become a float. */
export const ORDER_COLUMNS = `o.id, o.type, o.kind, o.origin, o."parentId", o.ticker,
  o.quantity::text, o."reservedCash"::text, o."limitPrice"::text, o."stopPrice"::text,
  o."trailPercent"::text, o."takeProfit"::text, o."stopLoss"::text, o."timeInForce", o.triggered,
  o.status, o."endReason", o."quoteId", o.note, o."placedAt", o."expiresAt", o."cancelAt", o."endedAt",
  o.amount::text, o."amendedAt", o.amendments, o."userId"`;

function exact(value: Numeric): Decimal {
  return new Decimal(typeof value === "string" ? value : value.toFixed());
}

function toAmendment({ atMs, changes, reservedCash, addedCash }: StoredAmendment): Amendment {
  const terms = Object.entries(changes).map(([name, text]) => [name, text && exact(text)] as const);
  return {
    atMs,
    changes: Object.fromEntries(terms),
    reservedCash: exact(reservedCash),
    addedCash: exact(addedCash),
  };
}

export function toOrder(record: OrderRecord): Order {
  const {
    id,
    type,
    kind,
    origin,
    parentId,
    ticker,
    timeInForce,
    triggered,
    status,
    quoteId,
    note,
  } = record;
  const level = (column: LevelColumn): Decimal | null => {
    const value = record[column];
    return value === null ? null : exact(value);
  };
  const time = (column: TimeColumn): number | null => {
    const value = record[column];
    return value === null ? null : new Date(value).getTime();
  };
  return {
    id,
    type,
    kind,
    origin,
    parentId,
    ticker,
    timeInForce,
    triggered,
    status,
    quoteId,
    note,
    userId: record.userId,
    quantity: exact(record.quantity),
    reservedCash: exact(record.reservedCash),
    amount: level("amount"),
    limitPrice: level("limitPrice"),
    stopPrice: level("stopPrice"),
    trailPercent: level("trailPercent"),
    takeProfit: level("takeProfit"),
    stopLoss: level("stopLoss"),
    endReason: record.endReason as EndReason | null,
    placedMs: new Date(record.placedAt).getTime(),
    amendedMs: time("amendedAt"),
    amendments: (record.amendments as StoredAmendment[]).map(toAmendment),
    expiresMs: time("expiresAt"),
    cancelMs: time("cancelAt"),
    endedMs: time("endedAt"),
  };
}

/** By its JSON. A waiting order is read several times each day of a replay, and seldom changes. */
const parsedOrders = new LRUCache<string, Order>({
  maxSize: 5_000_000,
  sizeCalculation: (_order, json) => json.length,
});

export function parseOrder(json: string): Order {
  let order = parsedOrders.get(json);
  if (!order) parsedOrders.set(json, (order = toOrder(JSON.parse(json) as OrderRecord)));
  return order;
}

export function toOrderRecord({
  placedMs,
  amendedMs,
  expiresMs,
  cancelMs,
  endedMs,
  ...columns
}: Order): OrderRecord {
  const dateOf = (timeMs: number | null): Date | null =>
    timeMs === null ? null : new Date(timeMs);
  return {
    ...columns,
    placedAt: new Date(placedMs),
    amendedAt: dateOf(amendedMs),
    expiresAt: dateOf(expiresMs),
    cancelAt: dateOf(cancelMs),
    endedAt: dateOf(endedMs),
  };
}
