import { endAllOrders, type Book } from "@/lib/domain/ledger/book";
import { shortedTickers } from "@/lib/domain/ledger/valuation";
import type { EndReason } from "@/lib/domain/orders/order";
import { settleInterest } from "@/lib/domain/trading/interest";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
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
  for (const book of books) settleInterest(book, market, feed.nowMs);
}
