import type { Book } from "@/lib/domain/ledger/book";
import { historyOf } from "@/lib/domain/ledger/history";
import type { Posting } from "@/lib/domain/ledger/ledger";
import { causeOf } from "@/lib/domain/ledger/posting-kind";
import { equityOf } from "@/lib/domain/ledger/valuation";
import { baseAfterLifeCash } from "@/lib/domain/life/growth-base";
import { sum, type Decimal } from "@/lib/domain/money/decimal";
import { baseAfterDeposit, type ReturnBase } from "@/lib/domain/results/returns";
import { HistoryWalk, type Holdings } from "@/lib/domain/trading/history-walk";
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

/** `earlier` with the base of the return after each deposit in `history`, which goes on from `start`. */
export async function returnBasesOf(
  feed: Feed,
  start: Pick<Book, "currency" | "rules"> & Partial<Holdings>,
  history: readonly Posting[],
  earlier: readonly ReturnBase[] = [],
): Promise<readonly ReturnBase[]> {
  const lastTransfer = history.findLast(isTransfer);
  if (!lastTransfer) return earlier;
  const walk = HistoryWalk.onFrom(start, history);
  const bases = [...earlier];
  for (const posting of walk.postingsUntil(lastTransfer.timeMs)) {
    if (!isTransfer(posting)) continue;
    const { timeMs, cash } = posting;
    const base = bases.at(-1);
    if (!base) {
      bases.push({ timeMs, equity: cash });
      continue;
    }
    const before = await equityAt(feed, walk.book, timeMs);
    if (start.rules.life) {
      bases.push({ timeMs, ...baseAfterLifeCash(base, before, cash, start.rules.life.income) });
      continue;
    }
    const equity = baseAfterDeposit(base.equity, before, cash, start.rules.allowMargin);
    bases.push({ timeMs, equity, ...(before.lte(0) && { afterRuin: true }) });
  }
  return bases;
}

/** Keeps the latest base on the portfolio's row, so that a return needs no reading of the ledger. */
export async function storeReturnBase(tx: Db, current: SettledPortfolio): Promise<void> {
  const { id, book, startingCash } = current.portfolio;
  const history = historyOf(await readPostings(tx, id));
  const deposits = history.filter(({ kind }) => kind === "DEPOSIT");
  if (deposits.length < 2) return;
  const { currency, rules } = book;
  const bases = await returnBasesOf(current.feed, { currency, rules }, history);
  const data = {
    adjustedCash: sum(deposits.map(({ cash }) => cash))
      .minus(startingCash)
      .toString(),
    returnBase: bases.at(-1)?.equity.toString(),
  };
  await tx.portfolio.update({ where: { id }, data });
}
