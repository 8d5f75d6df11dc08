import type { Book } from "@/lib/domain/ledger/book";
import { growthBaseOf } from "@/lib/domain/life/life";
import { ONE, percentText, type Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import type { Game } from "@/lib/server/3-games/game";

/** A portfolio as it was read, with its book ready to be changed. */
export interface Portfolio {
  id: string;
  userId: string;
  game: Game;
  version: number;
  /** The `sequence` of its latest stored posting. */
  lastPosting: number;
  resetCount: number;
  startingCash: Decimal;
  /** The cash that hosts have added, less what they have removed. */
  adjustedCash: Decimal;
  /** The equity that stands for a return of 0%. With an income, the book has its own. */
  returnBase: Decimal;
  openedMs: number;
  closedMs: number | null;
  book: Book;
}

/** Neither closed nor in a game that has ended. */
export function isInPlay({ closedMs, game }: Portfolio): boolean {
  return closedMs === null && !game.ended;
}

/** All the cash that has come from outside, less what has gone there. */
export function paidInto({ startingCash, adjustedCash, book }: Portfolio): Decimal {
  return startingCash.plus(adjustedCash).plus(book.life?.netIncome ?? 0);
}

/** Time-weighted, so that cash from outside is no gain or loss. */
export function returnPercentOf({ book, returnBase }: Portfolio, equity: Decimal): DecimalText {
  const { equity: base, heldGrowth } = book.life ? growthBaseOf(book.life) : { equity: returnBase };
  return heldGrowth ? percentText(heldGrowth.minus(1), ONE) : percentText(equity.minus(base), base);
}
