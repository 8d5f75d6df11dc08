import type { Book } from "../ledger/book";
import { shortedTickers } from "../ledger/valuation";
import { optionsHeld } from "./option-cover";

/**
 * What can change a book while its player does nothing. PRICES: it has orders that may fill,
 * positions that may be forced, or paydays. DAYS: its shares may split, pay or end, or its cash bears interest.
 */
export type SettlingNeed = "PRICES" | "DAYS" | "NONE";

/** Interest that is owed counts as a loan, since posting it may take cash below zero. */
function borrowsCash({ cash, accruals }: Book): boolean {
  return cash.lt(0) || accruals.some(({ loan, borrowFee }) => loan.gt(0) || borrowFee.gt(0));
}

/** Only what is owed (shares, cash or a written option) can leave equity short of the maintenance margin. */
export function mayBeForced(book: Book): boolean {
  if (shortedTickers(book).length > 0) return true;
  if (!book.rules.allowMargin || book.positions.size === 0) return false;
  return borrowsCash(book) || optionsHeld(book).some(({ quantity }) => quantity.isNegative());
}

/** The one answer to whether, and when, a portfolio must be settled. */
export function settlingNeedOf(book: Book): SettlingNeed {
  if (book.life || book.openOrders.size > 0 || mayBeForced(book)) return "PRICES";
  return book.positions.size > 0 || book.rules.interest ? "DAYS" : "NONE";
}

export function watchesPrices(book: Book): boolean {
  return settlingNeedOf(book) === "PRICES";
}
