import type { Fill, FillBasis } from "@/lib/domain/ledger/book";
import type { DecimalText } from "@/lib/domain/money/decimal";
import type { FillRule, OrderOrigin, TradeType } from "@/lib/domain/orders/order";
import type { Transaction as TransactionRow } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { QuoteNamer } from "@/lib/server/4-prices/market/quote-id";

/** A transaction's own columns, with its decimals as text. */
export interface TransactionRecord extends Record<
  "quantity" | "price" | "fxRate" | "fee" | "amount",
  DecimalText
> {
  id: string;
  orderId: string;
  userId: string | null;
  type: TradeType;
  ticker: string;
  priceCurrency: string;
  quoteId: string | null;
  fillRule: FillRule;
  /** With an option's strike at the time. */
  basis: FillBasis & Pick<Fill, "strike">;
  note: string | null;
  date: Date;
  createdAt: Date;
}

/** Its order's origin. It is read only where the transaction names nobody. */
export interface OriginOfUnnamed {
  origin: OrderOrigin | null;
}

export function recordOfFill(fill: Fill, nameOf: QuoteNamer): TransactionRecord {
  const { order, basis, strike } = fill;
  const { type, ticker, note } = order;
  return {
    id: fill.transactionId,
    orderId: order.id,
    userId: order.userId,
    type,
    ticker,
    note,
    basis: strike ? { ...basis, strike } : basis,
    quantity: order.quantity.toString(),
    price: fill.price.toString(),
    priceCurrency: fill.priceCurrency,
    fxRate: fill.rate.toString(),
    fee: fill.fee.toString(),
    amount: fill.amount.toString(),
    quoteId:
      order.quoteId ?? (basis.kind === "QUOTE" ? nameOf({ ticker, timeMs: basis.timeMs }) : null),
    fillRule: fill.rule,
    date: new Date(fill.timeMs),
    createdAt: clock.now(),
  };
}

export function recordOfRow(row: TransactionRow): TransactionRecord {
  return {
    ...row,
    quantity: row.quantity.toFixed(),
    price: row.price.toFixed(),
    fxRate: row.fxRate.toFixed(),
    fee: row.fee.toFixed(),
    amount: row.amount.toFixed(),
    fillRule: row.fillRule as FillRule,
    basis: row.basis as FillBasis,
  };
}
