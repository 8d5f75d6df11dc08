import { LRUCache } from "lru-cache";
import { historyOf, inOrderOfEffect } from "@/lib/domain/ledger/history";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { Decimal } from "@/lib/domain/money/decimal";
import { inSlices, restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { ambientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { rowsLoader } from "@/lib/server/1-runtime/database/batch-loader";
import type { Portfolio } from "./portfolio";
import { tickersIn } from "./read-ledger";

/** About 700 bytes each. */
const MAX_KEPT_POSTINGS = 200_000;
const POSTINGS_A_PAGE = 200;

/** What has happened to a portfolio, with each event's corrections added in. */
export interface History {
  /** In the order of their effect. */
  postings: readonly Posting[];
  /** All that it has ever held. */
  tickers: readonly string[];
  /** While this stays the same, postings have only been added. */
  corrections: number;
}

interface Stored extends History {
  lastPosting: number;
}

interface Row extends Omit<Posting, "cash" | "cost" | "quantity"> {
  key: string;
  sequence: number;
  cash: string | null;
  cost: string | null;
  quantity: string | null;
}

/** Each key is a portfolio's id and the bounds of `sequence`, with spaces between. */
const PAGES = {
  name: "posting-pages",
  text: `
    SELECT key, p.sequence::float8, p.kind::text, p."eventKey", p.ticker, p.detail,
      p.revision > 0 AS correction, (extract(epoch FROM p.date) * 1000)::float8 AS "timeMs",
      cash.amount::text AS cash, held.amount::text AS cost, held.quantity::text AS quantity
    FROM unnest($1::text[]) key
    CROSS JOIN LATERAL (
      SELECT * FROM "Posting" WHERE "portfolioId" = split_part(key, ' ', 1)
        AND sequence > split_part(key, ' ', 2)::bigint AND sequence <= split_part(key, ' ', 3)::bigint
      ORDER BY sequence LIMIT ${String(POSTINGS_A_PAGE)}) p
    LEFT JOIN LATERAL (SELECT amount FROM "LedgerEntry"
      WHERE "postingId" = p.id AND account = 'CASH' LIMIT 1) cash ON true
    LEFT JOIN LATERAL (SELECT amount, quantity FROM "LedgerEntry"
      WHERE "postingId" = p.id AND account = 'POSITION' LIMIT 1) held ON true
    ORDER BY p.sequence`,
};

const readPage = rowsLoader<Row>(PAGES);

function toPosting({ kind, eventKey, ticker, detail, correction, timeMs, ...row }: Row): Posting {
  const [cash, cost, quantity] = [row.cash ?? 0, row.cost ?? 0, row.quantity ?? 0];
  return {
    ...{ kind, eventKey, ticker, detail, correction, timeMs },
    ...{ cash: new Decimal(cash), cost: new Decimal(cost), quantity: new Decimal(quantity) },
  };
}

/** Stored postings never change, so this needs no snapshot. */
async function readAfter({ id, lastPosting }: Portfolio, sequence: number): Promise<Posting[]> {
  const postings: Posting[] = [];
  for (let after = sequence; after < lastPosting;) {
    const page = await readPage([id, after, lastPosting].join(" "));
    await inSlices(page, (row) => postings.push(toPosting(row)));
    after = page.at(-1)?.sequence ?? lastPosting;
  }
  return postings;
}

function extended(history: History, added: readonly Posting[]): History {
  if (added.length === 0) return history;
  const all = [...history.postings, ...added];
  const corrections = added.filter(({ correction }) => correction).length;
  const postings = corrections > 0 ? historyOf(all) : all.sort(inOrderOfEffect);
  return { postings, tickers: tickersIn(postings), corrections: history.corrections + corrections };
}

const NOTHING: Stored = { postings: [], tickers: [], corrections: 0, lastPosting: 0 };

const kept = new LRUCache<string, Stored>({
  maxSize: MAX_KEPT_POSTINGS,
  sizeCalculation: ({ postings }) => postings.length + 1,
});

/** With what is not yet saved. Only the postings since the last call are read. */
export async function historyOfPortfolio(portfolio: Portfolio): Promise<History> {
  const { id, lastPosting, book } = portfolio;
  const known = kept.get(id) ?? NOTHING;
  let stored = known.lastPosting <= lastPosting ? known : NOTHING;
  if (stored.lastPosting < lastPosting) {
    stored = { ...extended(stored, await readAfter(portfolio, stored.lastPosting)), lastPosting };
    // What a transaction has written may yet be rolled back.
    if (!ambientTransaction() && lastPosting > (kept.peek(id)?.lastPosting ?? 0))
      kept.set(id, stored);
    await restIfDue();
  }
  return extended(stored, book.unsaved.postings);
}

const HISTORIES_AT_A_TIME = 100;

/** By portfolio id. */
export async function historiesOf(portfolios: readonly Portfolio[]): Promise<Map<string, History>> {
  const histories = new Map<string, History>();
  for (let from = 0; from < portfolios.length; from += HISTORIES_AT_A_TIME) {
    const batch = portfolios.slice(from, from + HISTORIES_AT_A_TIME);
    await Promise.all(
      batch.map(async (one) => histories.set(one.id, await historyOfPortfolio(one))),
    );
  }
  return histories;
}
