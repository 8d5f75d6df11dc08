import type { Book } from "@/lib/domain/ledger/book";
import { historyOf } from "@/lib/domain/ledger/history";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { causeOf } from "@/lib/domain/ledger/posting-kind";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { sum, type Decimal } from "@/lib/domain/money/decimal";
import { baseAfterDeposit, type ReturnBase } from "@/lib/domain/results/returns";
import { HistoryWalk } from "@/lib/domain/trading/history-walk";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { SettledPortfolio } from "./change-portfolio";
import { readPostings } from "./read-ledger";
import { viewMarket } from "./view-market";

function isTransfer(posting: Posting): boolean {
  return causeOf(posting) === "TRANSFER";
}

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
  const walk = new HistoryWalk(portfolio.book, history);
  const bases: ReturnBase[] = [];
  for (const posting of walk.postingsUntil(history.findLast(isTransfer)?.timeMs ?? -Infinity)) {
    if (!isTransfer(posting)) continue;
    const { timeMs, cash } = posting;
    const base = bases.at(-1)?.equity;
    const equity = base
      ? baseAfterDeposit(base, await equityAt(feed, walk.book, timeMs), cash)
      : cash;
    bases.push({ timeMs, equity });
  }
  return bases;
}

/** Keeps the latest base on the portfolio's row, so that a return needs no reading of the ledger. */
export async function storeReturnBase(tx: Db, current: SettledPortfolio): Promise<void> {
  const { id, startingCash } = current.portfolio;
  const history = historyOf(await readPostings(tx, id));
  const deposits = history.filter(isTransfer);
  if (deposits.length < 2) return;
  const data = {
    adjustedCash: sum(deposits.map(({ cash }) => cash))
      .minus(startingCash)
      .toString(),
    returnBase: (await returnBasesOf(current, history)).at(-1)?.equity.toString(),
  };
  await tx.portfolio.update({ where: { id }, data });
}
