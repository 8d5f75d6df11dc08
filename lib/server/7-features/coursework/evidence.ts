import type { Evidence, PlacedOrder } from "@/lib/domain/coursework/check-task";
import type { HeldKind } from "@/lib/domain/coursework/stances";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { run } from "@/lib/server/1-runtime/database/database";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { BOND_FUNDS } from "@/lib/server/4-prices/catalogue/catalogue";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { historiesOf } from "@/lib/server/5-trading/kept-history";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";
import { keptStances } from "./kept-stances";

export interface PortfolioEvidence extends Evidence {
  portfolio: Portfolio;
  /** It rises when a trade is deleted. */
  corrections: number;
}

interface Row extends Omit<PlacedOrder, "wallMs"> {
  portfolioId: string;
  wallMs: number | null;
  transactionId: string | null;
  filledWallMs: number | null;
}

const ms = (column: string): string => `round(date_part('epoch', ${column}) * 1000)`;

const PLACED_ORDERS = {
  name: "placed-orders",
  text: `
    SELECT o."portfolioId", o.kind::text, o."stopLoss" IS NOT NULL AS "hasStopLoss", o.note,
      ${ms('o."placedAt"')} AS "timeMs", ${ms('coalesce(o."createdAt", t."createdAt")')} AS "wallMs",
      t.id AS "transactionId", ${ms('t."createdAt"')} AS "filledWallMs"
    FROM "Order" o LEFT JOIN "Transaction" t ON t."orderId" = o.id
    WHERE o."portfolioId" = ANY($1::text[]) AND o.origin = 'PLAYER'
      AND o."endReason" IS DISTINCT FROM 'TRANSACTION_DELETED'
    ORDER BY o.sequence`,
};

export function heldKindOf(instrument: Instrument | undefined): HeldKind {
  const isFund = instrument?.kind === "FUND";
  return {
    isFund,
    industryId: instrument?.industryId ?? null,
    isBroadFund: instrument?.broadFund ?? false,
    isBonds:
      instrument?.kind === "BOND" ||
      (isFund && (instrument.fund?.holds === "BONDS" || BOND_FUNDS.includes(instrument.id))),
  };
}

function planMsOf({ book }: Portfolio): number | null {
  const month = book.life?.firstPlan?.month;
  if (month === undefined || !book.rules.life) return null;
  const start = new Date(book.rules.life.startMs);
  return Date.UTC(start.getUTCFullYear(), start.getUTCMonth() + month);
}

/** Of portfolios of one game, in their order. */
export async function evidenceOf(
  portfolios: readonly Portfolio[],
  feed: Feed,
): Promise<PortfolioEvidence[]> {
  const [histories, rows] = await Promise.all([
    historiesOf(portfolios),
    run<Row>(PLACED_ORDERS, [portfolios.map(({ id }) => id)]),
  ]);
  const ordersOf = new Map(portfolios.map(({ id }) => [id, [] as PlacedOrder[]]));
  const filledWallMs = new Map<string | undefined, number>();
  for (const row of rows) {
    const { kind, hasStopLoss, note, timeMs, wallMs } = row;
    ordersOf
      .get(row.portfolioId)
      ?.push({ kind, hasStopLoss, note, timeMs, wallMs: wallMs ?? undefined });
    if (row.transactionId && row.filledWallMs)
      filledWallMs.set(row.transactionId, row.filledWallMs);
  }
  const kinds = new Map<string, HeldKind>();
  const kindOf = (ticker: string): HeldKind => {
    const kind = kinds.get(ticker) ?? heldKindOf(feed.instruments.get(ticker));
    kinds.set(ticker, kind);
    return kind;
  };
  const all: PortfolioEvidence[] = [];
  for (const portfolio of portfolios) {
    const { postings = [], tickers = [], corrections = 0 } = histories.get(portfolio.id) ?? {};
    all.push({
      portfolio,
      corrections,
      stances: keptStances({ postings, tickers }, kindOf, ({ detail }) =>
        filledWallMs.get(detail.transactionId),
      ),
      orders: ordersOf.get(portfolio.id) ?? [],
      planMs: planMsOf(portfolio),
      untilMs: portfolio.closedMs ?? gameTimeMs(portfolio.game),
    });
    await restIfDue();
  }
  return all;
}
