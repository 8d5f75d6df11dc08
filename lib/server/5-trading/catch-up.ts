import { tickersOf, type Book } from "@/lib/domain/ledger/book";
import { settle } from "@/lib/domain/trading/settle";
import { watchesPrices } from "@/lib/domain/trading/settling-need";
import { finishCancels } from "@/lib/domain/trading/try-orders";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { viewMarket } from "./view-market";

function tickersOfAll(books: readonly Book[]): string[] {
  return [...new Set(books.flatMap(tickersOf))];
}

/** Settles books that stand at one and the same time up to the feed's, reading the feed once for all. */
export async function catchUp(feed: Feed, books: readonly Book[]): Promise<void> {
  const afterMs = books[0]?.settledMs;
  if (afterMs === undefined || afterMs >= feed.knownUntilMs) return;
  const tickers = tickersOfAll(books);
  const watched = tickersOfAll(books.filter(watchesPrices));
  const [actions, steps, quotesThen] = await Promise.all([
    feed.corporateActions(tickers, afterMs),
    watched.length > 0 ? feed.priceSteps(watched, afterMs) : [],
    Promise.all(watched.map((ticker) => feed.quoteAt(ticker, afterMs))),
  ]);
  const market = await viewMarket(
    feed,
    tickers,
    books.map(({ currency }) => currency),
    quotesThen,
  );
  const pacer = new Pacer();
  for (const book of books) {
    const settling = settle(book, { market, steps, actions, untilMs: feed.knownUntilMs });
    while (!settling.next().done) if (pacer.isDue) await pacer.rest();
    finishCancels(book, (ticker) => feed.completeUntilMs(ticker));
  }
}
