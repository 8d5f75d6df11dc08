import { deposit, emptyBook } from "@/lib/domain/ledger/book";
import { OPENING_KEY } from "@/lib/domain/ledger/ledger";
import type { Currency } from "@/lib/domain/money/currency";
import { ZERO, type Decimal } from "@/lib/domain/money/decimal";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { rulesOf, type Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { commitLocked } from "./commit";

interface Opening {
  userId: string;
  currency: Currency;
  startingCash: Decimal;
  resetCount: number;
}

/** Returns its id. Even the starting cash comes in through the ledger. */
export async function openPortfolio(tx: Db, game: Game, opening: Opening): Promise<string> {
  const id = newId();
  const openedMs = gameTimeMs(game);
  const openedAt = new Date(openedMs);
  await tx.portfolio.create({
    data: {
      ...opening,
      id,
      gameId: game.id,
      startingCash: opening.startingCash.toString(),
      openedAt,
      settledAt: openedAt,
    },
  });
  const book = emptyBook(opening.currency, rulesOf(game), openedMs);
  deposit(book, opening.startingCash, OPENING_KEY, openedMs);
  await commitLocked(tx, [
    {
      ...opening,
      id,
      game,
      version: 0,
      openedMs,
      closedMs: null,
      book,
      adjustedCash: ZERO,
      lastPosting: 0,
      returnBase: opening.startingCash,
    },
  ]);
  return id;
}
