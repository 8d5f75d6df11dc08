import { deposit, emptyBook } from "@/lib/domain/book";
import type { Currency } from "@/lib/domain/currency";
import { ZERO, type Decimal } from "@/lib/domain/decimal";
import { OPENING_KEY } from "@/lib/domain/ledger";
import { rulesOf, type Game } from "../games/game";
import { gameTimeMs } from "../games/game-clock";
import type { Db } from "../runtime/database";
import { newId } from "../runtime/new-id";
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
      returnBase: opening.startingCash,
    },
  ]);
  return id;
}
