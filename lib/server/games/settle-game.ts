import { endAllOrders, tickersOf, type Book } from "@/lib/domain/book";
import { benchmarkOf } from "../market/benchmark";
import type { Feed } from "../market/feed";
import { finalPricesOf } from "../market/frozen-feed";
import { openFeed } from "../market/open-feed";
import type { Db } from "../runtime/database";
import { publish } from "../runtime/events";
import type { Prisma } from "../runtime/generated/client";
import { catchUp } from "../trading/catch-up";
import { settleTo } from "../trading/change-portfolio";
import { commitLocked } from "../trading/commit";
import { loadPortfoliosOfGame, lockPortfoliosOfGame } from "../trading/load-portfolio";
import { cashOf, getGame, type Game } from "./game";
import { gameTimeMs } from "./game-clock";

async function keepFinalPrices(tx: Db, game: Game, feed: Feed, books: Book[]): Promise<void> {
  const { currency } = cashOf(game);
  const tickers = new Set(books.flatMap(tickersOf));
  const benchmark = benchmarkOf(feed, currency);
  if (benchmark) tickers.add(benchmark.id);
  const finalPrices = await finalPricesOf(feed, [...tickers], currency);
  await tx.game.update({
    where: { id: game.id },
    data: { finalPrices: finalPrices as object as Prisma.InputJsonObject },
  });
}

async function settleLockedPlayers(tx: Db, game: Game): Promise<void> {
  const portfolios = await loadPortfoliosOfGame(game.id, tx);
  const feed = await openFeed(game);
  const books = portfolios.map(({ book }) => book);
  // A replay's portfolios all stand at one time, and share one reading of the feed.
  if (game.clockDate !== null) await catchUp(feed, books);
  else for (const portfolio of portfolios) await settleTo(feed, portfolio);
  if (game.ended) for (const book of books) endAllOrders(book, "GAME_ENDED", feed.nowMs);
  await commitLocked(tx, portfolios);
  await publish(tx, { topic: `game:${game.id}`, kind: "clock" });
  if (game.ended && feed.forgetsQuotes) await keepFinalPrices(tx, game, feed, books);
}

/**
 * Settles every portfolio to the game's new time, within the transaction that set it. That raises
 * each portfolio's version, so a racing trade is refused and priced again on the new day.
 */
export async function settlePlayers(tx: Db, game: Game): Promise<void> {
  await lockPortfoliosOfGame(tx, game.id);
  await settleLockedPlayers(tx, game);
}

/** Freezes a game that `tx` has locked, as it stands. */
export async function finishGame(tx: Db, game: Game): Promise<Game> {
  const { id } = game;
  // First, so that no trade can be made after the time at which it ends.
  await lockPortfoliosOfGame(tx, id);
  const endedAt = game.clockDate === null ? new Date(gameTimeMs(game)) : null;
  await tx.game.update({
    where: { id },
    data: { ended: true, endedAt, dueAt: null, landing: false },
  });
  await settleLockedPlayers(tx, await getGame(id, tx));
  return getGame(id, tx);
}
