import { emptyBook, post, type Book } from "@/lib/domain/ledger/book";
import { historyOf } from "@/lib/domain/ledger/history";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { sum, type Decimal } from "@/lib/domain/money/decimal";
import { baseAfterDeposit, type ReturnBase } from "@/lib/domain/results/returns";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { SettledPortfolio } from "./change-portfolio";
import { readPostings } from "./read-ledger";
import { viewMarket } from "./view-market";

async function equityAt(feed: Feed, book: Book, timeMs: number): Promise<Decimal> {
  const tickers = [...book.positions.keys()];
  const quotes = await Promise.all(tickers.map((ticker) => feed.quoteAt(ticker, timeMs)));
  return equityOf(book, await viewMarket(feed, tickers, [book.currency], quotes), timeMs);
}

/** The base of the return from the opening on, and after each adjustment of cash, from the ledger. */
export async function returnBasesOf(
  { portfolio, feed }: SettledPortfolio,
  history: readonly Posting[],
): Promise<ReturnBase[]> {
  const book = emptyBook(portfolio.book.currency, portfolio.book.rules, 0);
  const bases: ReturnBase[] = [];
  for (const posting of history.slice(
    0,
    history.findLastIndex(({ kind }) => kind === "DEPOSIT") + 1,
  )) {
    const { kind, timeMs, cash } = posting;
    const base = bases.at(-1)?.equity;
    if (kind === "DEPOSIT") {
      const equity = base ? baseAfterDeposit(base, await equityAt(feed, book, timeMs), cash) : cash;
      bases.push({ timeMs, equity });
    }
    post(book, posting);
  }
  return bases;
}

/** Keeps the latest base on the portfolio's row, so that a return needs no reading of the ledger. */
export async function storeReturnBase(tx: Db, current: SettledPortfolio): Promise<void> {
  const { id, startingCash } = current.portfolio;
  const history = historyOf(await readPostings(tx, id));
  const deposits = history.filter(({ kind }) => kind === "DEPOSIT");
  if (deposits.length < 2) return;
  const data = {
    adjustedCash: sum(deposits.map(({ cash }) => cash))
      .minus(startingCash)
      .toString(),
    returnBase: (await returnBasesOf(current, history)).at(-1)?.equity.toString(),
  };
  await tx.portfolio.update({ where: { id }, data });
}
