import type { Book } from "@/lib/domain/ledger/book";
import type { Posting, PostingDetail } from "@/lib/domain/ledger/ledger";
import type { LedgerAccount } from "@/lib/domain/ledger/posting-kind";
import { Decimal, ZERO } from "@/lib/domain/money/decimal";
import { directionOf } from "@/lib/domain/orders/order";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";

export const withEntries = { entries: true } as const;

export function toPosting(row: Prisma.PostingGetPayload<{ include: typeof withEntries }>): Posting {
  const entered = (account: LedgerAccount, column: "amount" | "quantity"): Decimal => {
    const entry = row.entries.find((candidate) => candidate.account === account);
    return entry ? new Decimal(entry[column].toFixed()) : ZERO;
  };
  const { kind, eventKey, ticker } = row;
  return {
    kind,
    eventKey,
    ticker,
    correction: row.revision > 0,
    timeMs: row.date.getTime(),
    detail: row.detail as PostingDetail,
    cash: entered("CASH", "amount"),
    cost: entered("POSITION", "amount"),
    quantity: entered("POSITION", "quantity"),
  };
}

export async function readPostings(tx: Db, portfolioId: string): Promise<Posting[]> {
  const rows = await tx.posting.findMany({
    where: { portfolioId },
    orderBy: { sequence: "asc" },
    include: withEntries,
  });
  return rows.map(toPosting);
}

export function tickersIn(history: readonly Posting[]): string[] {
  const tickers = new Set<string>();
  for (const { ticker } of history) if (ticker !== null) tickers.add(ticker);
  return [...tickers];
}

export async function tradesSince(
  portfolioId: string,
  sinceMs: number,
): Promise<Book["recentTrades"]> {
  const rows = await db().transaction.findMany({
    where: { portfolioId, date: { gte: new Date(sinceMs) } },
    select: { ticker: true, type: true, quantity: true, date: true },
  });
  return rows.map(({ ticker, type, quantity, date }) => ({
    ticker,
    timeMs: date.getTime(),
    quantity: new Decimal(quantity.toFixed()).times(directionOf(type)),
  }));
}
