import { Decimal } from "@/lib/domain/decimal";
import type { EndReason, Order } from "@/lib/domain/order";
import type { Order as OrderRow } from "../runtime/generated/client";

type DecimalColumn = "quantity" | "reservedCash";
type LevelColumn = "limitPrice" | "stopPrice" | "trailPercent" | "takeProfit" | "stopLoss";
type TimeColumn = "expiresAt" | "cancelAt" | "endedAt";
type Numeric = string | { toFixed(): string };

/** An order's row, as Prisma gives it or as JSON holds it. */
export type OrderRecord = Omit<
  OrderRow,
  DecimalColumn | LevelColumn | TimeColumn | "placedAt" | "sequence" | "portfolioId"
> &
  Record<DecimalColumn, Numeric> &
  Record<LevelColumn, Numeric | null> &
  Record<TimeColumn, Date | string | null> & { placedAt: Date | string };

/** The row `o` as an OrderRecord. Decimals go as text, because a JSON number would become a float. */
export const ORDER_JSON = `to_jsonb(o) || jsonb_build_object(
  'quantity', o.quantity::text, 'reservedCash', o."reservedCash"::text,
  'limitPrice', o."limitPrice"::text, 'stopPrice', o."stopPrice"::text,
  'trailPercent', o."trailPercent"::text, 'takeProfit', o."takeProfit"::text,
  'stopLoss', o."stopLoss"::text)`;

function exact(value: Numeric): Decimal {
  return new Decimal(typeof value === "string" ? value : value.toFixed());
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
    quantity: exact(record.quantity),
    reservedCash: exact(record.reservedCash),
    limitPrice: level("limitPrice"),
    stopPrice: level("stopPrice"),
    trailPercent: level("trailPercent"),
    takeProfit: level("takeProfit"),
    stopLoss: level("stopLoss"),
    endReason: record.endReason as EndReason | null,
    placedMs: new Date(record.placedAt).getTime(),
    expiresMs: time("expiresAt"),
    cancelMs: time("cancelAt"),
    endedMs: time("endedAt"),
  };
}

export function toOrderRecord({
  placedMs,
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
    expiresAt: dateOf(expiresMs),
    cancelAt: dateOf(cancelMs),
    endedAt: dateOf(endedMs),
  };
}
