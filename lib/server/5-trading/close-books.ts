import { endAllOrders, type Book } from "@/lib/domain/ledger/book";
import { shortedTickers } from "@/lib/domain/ledger/valuation";
import type { EndReason } from "@/lib/domain/orders/order";
import { accrue, settleInterest } from "@/lib/domain/trading/interest";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { SettledPortfolio } from "./change-portfolio";
import { commitLocked } from "./commit";
import { viewMarketNow } from "./view-market";

/** Ends the orders and posts the interest of settled books of one game, whose play is over. */
export async function closeBooks(
  feed: Feed,
  books: readonly Book[],
  reason: EndReason,
): Promise<void> {
  for (const book of books) endAllOrders(book, reason, feed.nowMs);
  const [first] = books;
  if (!first?.rules.interest) return;
  const shorted = [...new Set(books.flatMap(shortedTickers))];
  const { market } = await viewMarketNow(feed, shorted, first.currency);
  for (const book of books) {
    // A delayed feed may not have reached the last midnight yet.
    accrue(book, () => market, book.settledMs, feed.nowMs);
    settleInterest(book, market, feed.nowMs);
  }
}

/** For one that `tx` has locked. It can be read as it stood, and never changes again. */
export async function closePortfolio(
  tx: Db,
  { portfolio, feed }: SettledPortfolio,
  reason: EndReason,
): Promise<void> {
  await closeBooks(feed, [portfolio.book], reason);
  await commitLocked(tx, [portfolio]);
  await tx.portfolio.update({
    where: { id: portfolio.id },
    data: { closedAt: new Date(feed.nowMs), dueAt: null },
  });
}
