import { tickersOf, type Book } from "@/lib/domain/ledger/book";
import { opensPosition } from "@/lib/domain/orders/order";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { settle } from "@/lib/domain/trading/settle";
import { watchesPrices } from "@/lib/domain/trading/settling-need";
import { finishRequests } from "@/lib/domain/trading/try-orders";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { dayVolumes } from "@/lib/server/4-prices/feed/day-volumes";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { viewMarket } from "./view-market";

/** Further behind than this, a portfolio has missed prices because no server ran. */
export const FAR_BEHIND_MS = 5 * MINUTE_MS;

export function isFarBehind(book: Book, nowMs: number): boolean {
  return watchesPrices(book) && nowMs - book.settledMs > FAR_BEHIND_MS;
}

function tickersOfAll(books: readonly Book[]): string[] {
  return [...new Set(books.flatMap(tickersOf))];
}

function limitedByVolume({ rules, openOrders, life }: Book): string[] {
  if (!rules.limits?.maxVolumePercent) return [];
  const opening = [...openOrders.values()].filter(({ type }) => opensPosition(type));
  return [...opening, ...(life?.plan.targets ?? [])].map(({ ticker }) => ticker);
}

/**
 * Settles books that stand at one and the same time up to the feed's, reading the feed once for all.
 * `actionsOnly` tries and forces no order, so its books serve only as an estimate.
 */
export async function catchUp(
  feed: Feed,
  books: readonly Book[],
  { actionsOnly = false } = {},
): Promise<void> {
  const afterMs = books[0]?.settledMs;
  if (afterMs === undefined || afterMs >= feed.knownUntilMs) return;
  const tickers = tickersOfAll(books);
  const watched = tickersOfAll(books.filter(watchesPrices));
  const [actions, steps, quotesThen] = await Promise.all([
    feed.corporateActions(tickers, afterMs),
    books.some(watchesPrices) && !actionsOnly ? feed.priceSteps(watched, afterMs) : [],
    Promise.all(
      (actionsOnly && !books[0]?.rules.interest ? [] : watched).map((ticker) =>
        feed.quoteAt(ticker, afterMs),
      ),
    ),
  ]);
  const view = await viewMarket(
    feed,
    tickers,
    books.map(({ currency }) => currency),
    quotesThen,
  );
  const limited = steps.length > 0 ? books.flatMap(limitedByVolume) : [];
  const market = { ...view, volumeAt: await dayVolumes(feed, limited, afterMs) };
  for (const book of books) {
    await finishInSlices(settle(book, { market, steps, actions, untilMs: feed.knownUntilMs }));
    finishRequests(book, (ticker) => feed.completeUntilMs(ticker));
  }
}
