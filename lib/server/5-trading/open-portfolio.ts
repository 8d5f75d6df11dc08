import { deposit } from "@/lib/domain/ledger/book";
import { OPENING_KEY } from "@/lib/domain/ledger/ledger";
import { newLife } from "@/lib/domain/life/life";
import type { Currency } from "@/lib/domain/money/currency";
import type { Decimal } from "@/lib/domain/money/decimal";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import { rulesOf, type Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { seatMember } from "@/lib/server/3-games/membership";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { catchUp } from "./catch-up";
import { commitLocked } from "./commit";
import { loadPortfolio } from "./load-portfolio";

interface Opening {
  owner: { userId: string } | { teamId: string };
  currency: Currency;
  startingCash: Decimal;
  resetCount: number;
}

/**
 * Returns its id. Even the starting cash comes in through the ledger. With an income it opens on the
 * game's first day, and a latecomer's months until now are played in savings.
 */
export async function openPortfolio(
  tx: Db,
  game: Game,
  { owner, ...opening }: Opening,
): Promise<string> {
  const id = newId();
  const rules = rulesOf(game);
  const openedMs = rules.life?.startMs ?? gameTimeMs(game);
  const openedAt = new Date(openedMs);
  await tx.portfolio.create({
    data: {
      ...opening,
      ...owner,
      id,
      gameId: game.id,
      startingCash: opening.startingCash.toString(),
      openedAt,
      settledAt: openedAt,
    },
  });
  if ("userId" in owner) await seatMember(tx, game.id, owner.userId, openedAt);
  const portfolio = await loadPortfolio(id, tx);
  if (!portfolio) throw new Error("A new portfolio is gone");
  const { book } = portfolio;
  deposit(book, opening.startingCash, OPENING_KEY, openedMs);
  if (rules.life) {
    book.life = newLife(opening.startingCash);
    if (openedMs < gameTimeMs(game)) await catchUp(await openFeed(game), [book]);
  }
  await commitLocked(tx, [portfolio]);
  return id;
}
