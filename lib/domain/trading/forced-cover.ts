import { endOrder, openOrdersIn, positionIn, putOrder, type Book } from "../ledger/book";
import { equityOf, shortedTickers, sizeOfShorts } from "../ledger/valuation";
import { newOrder } from "../orders/new-order";
import type { MarketView } from "../prices/market-view";

const MAINTENANCE_MARGIN = "0.3";

/** When equity is below 30% of the size of the shorts, orders them all bought back at the next price. */
export function forceCoverIfDue(book: Book, market: MarketView, atMs: number): void {
  const shorted = shortedTickers(book);
  if (shorted.length === 0) return;
  if (equityOf(book, market, atMs).gte(sizeOfShorts(book, market, atMs).times(MAINTENANCE_MARGIN)))
    return;
  for (const ticker of shorted) {
    const covers = openOrdersIn(book, ticker).filter((order) => order.type === "COVER");
    if (covers.some((order) => order.origin === "FORCED_COVER")) continue;
    for (const cover of covers) endOrder(book, cover, "COVER_FORCED", atMs);
    const quantity = positionIn(book, ticker).quantity.abs();
    const terms = {
      type: "COVER",
      kind: "MARKET",
      origin: "FORCED_COVER",
      ticker,
      quantity,
    } as const;
    putOrder(book, newOrder(market.newId(), terms, atMs));
  }
}
