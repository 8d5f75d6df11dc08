import { deposit, emptyBook } from "@/lib/domain/ledger/book";
import { OPENING_KEY } from "@/lib/domain/ledger/ledger";
import { newLife } from "@/lib/domain/life/life";
import type { Currency } from "@/lib/domain/money/currency";
import { ZERO, type Decimal } from "@/lib/domain/money/decimal";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { rulesOf, type Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { catchUp } from "./catch-up";
import { commitLocked } from "./commit";

interface Opening {
  userId: string;
  currency: Currency;
  startingCash: Decimal;
  resetCount: number;
}

/**
 * Returns its id. Even the starting cash comes in through the ledger. With an income it opens on the
 * game's first day, and a latecomer's months until now are played in savings.
 */
export async function openPortfolio(tx: Db, game: Game, opening: Opening): Promise<string> {
  const id = newId();
  const rules = rulesOf(game);
  const openedMs = rules.life?.startMs ?? gameTimeMs(game);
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
  const book = emptyBook(opening.currency, rules, openedMs);
  deposit(book, opening.startingCash, OPENING_KEY, openedMs);
  if (rules.life) {
    book.life = newLife(opening.startingCash);
    if (openedMs < gameTimeMs(game)) await catchUp(await openFeed(game), [book]);
  }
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
