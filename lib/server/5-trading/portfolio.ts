import type { Book } from "@/lib/domain/ledger/book";
import type { Decimal } from "@/lib/domain/money/decimal";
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
  /** The equity that stands for a return of 0%. */
  returnBase: Decimal;
  openedMs: number;
  closedMs: number | null;
  book: Book;
}

/** Neither closed nor in a game that has ended. */
export function isInPlay({ closedMs, game }: Portfolio): boolean {
  return closedMs === null && !game.ended;
}
