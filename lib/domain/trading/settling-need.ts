import type { Book } from "../ledger/book";
import { shortedTickers } from "../ledger/valuation";

/**
 * What can change a book while its player does nothing. PRICES: it has orders that may fill, or
 * shorts that may be forced. ACTIONS: it only holds shares, which may split, pay or end.
 */
export type SettlingNeed = "PRICES" | "ACTIONS" | "NONE";

/** The one answer to whether, and when, a portfolio must be settled. */
export function settlingNeedOf(book: Book): SettlingNeed {
  if (book.openOrders.size > 0 || shortedTickers(book).length > 0) return "PRICES";
  return book.positions.size > 0 ? "ACTIONS" : "NONE";
}

export function watchesPrices(book: Book): boolean {
  return settlingNeedOf(book) === "PRICES";
}
