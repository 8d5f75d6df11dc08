import { endAllOrders, tickersOf } from "@/lib/domain/book";
import { benchmarkOf } from "../market/benchmark";
import { finalPricesOf } from "../market/live/frozen-feed";
import { openFeed } from "../market/open-feed";
import type { Db } from "../runtime/database";
import { publish } from "../runtime/events";
import type { Prisma } from "../runtime/generated/client";
import { catchUp } from "../trading/catch-up";
import { settleTo } from "../trading/change-portfolio";
import { commitLocked } from "../trading/commit";
import { lockPortfoliosOfGame } from "../trading/load-portfolio";
import { cashOf, getGame, type Game } from "./game";
import { gameTimeMs } from "./game-clock";

/**
 * Settles every portfolio to the game's new time, within the transaction that set it. That raises
 * each portfolio's version, so a racing trade is refused and priced again on the new day.
 */
export async function settlePlayers(tx: Db, game: Game): Promise<void> {
  const portfolios = await lockPortfoliosOfGame(tx, game.id);
  const feed = await openFeed(game);
  const books = portfolios.map(({ book }) => book);
  // A replay's portfolios all stand at one time, and share one reading of the feed.
  if (game.clockDate !== null) await catchUp(feed, books);
  else for (const portfolio of portfolios) await settleTo(feed, portfolio);
  if (game.ended) for (const book of books) endAllOrders(book, "GAME_ENDED", feed.nowMs);
  await commitLocked(tx, portfolios);
  await publish(tx, { topic: `game:${game.id}`, kind: "clock" });

  if (!game.ended || game.feed !== "LIVE") return;
  const { currency } = cashOf(game);
  const tickers = new Set([
    ...books.flatMap(tickersOf),
    ...[benchmarkOf(feed, currency)?.id ?? []].flat(),
  ]);
  const finalPrices = await finalPricesOf(feed, [...tickers], currency);
  await tx.game.update({
    where: { id: game.id },
    data: { finalPrices: finalPrices as object as Prisma.InputJsonObject },
  });
}

/** Freezes a game that `tx` has locked, as it stands. */
export async function finishGame(tx: Db, game: Game): Promise<Game> {
  const { id } = game;
  // First, so that no trade can be made after the time at which it ends.
  await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "gameId" = ${id} ORDER BY id FOR NO KEY UPDATE`;
  const endedAt = game.clockDate === null ? new Date(gameTimeMs(game)) : null;
  await tx.game.update({
    where: { id },
    data: { ended: true, endedAt, dueAt: null, landing: false },
  });
  await settlePlayers(tx, await getGame(id, tx));
  return getGame(id, tx);
}
