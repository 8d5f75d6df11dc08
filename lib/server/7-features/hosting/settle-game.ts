import { tickersOf, type Book } from "@/lib/domain/ledger/book";
import { DAY_MS } from "@/lib/domain/time/time";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { cashOf, getGame, type Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";
import { chosenBenchmarkOf } from "@/lib/server/4-prices/feed/benchmark";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { finalPricesOf } from "@/lib/server/4-prices/feed/frozen-feed";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { catchUp } from "@/lib/server/5-trading/catch-up";
import { settleTo } from "@/lib/server/5-trading/change-portfolio";
import { closeBooks } from "@/lib/server/5-trading/close-books";
import { commitLocked } from "@/lib/server/5-trading/commit";
import { loadPortfoliosOfGame, lockPortfoliosOfGame } from "@/lib/server/5-trading/load-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";

async function keepFinalPrices(tx: Db, game: Game, feed: Feed, books: Book[]): Promise<void> {
  const { currency } = cashOf(game);
  const tickers = new Set(books.flatMap(tickersOf));
  const benchmark = chosenBenchmarkOf(game, feed, currency);
  if (benchmark) tickers.add(benchmark.id);
  const finalPrices = await finalPricesOf(feed, [...tickers], currency);
  await tx.game.update({
    where: { id: game.id },
    data: { finalPrices: finalPrices as object as Prisma.InputJsonObject },
  });
}

/** Bounds the prices and the postings that a long jump has in memory. */
const STRETCH_MS = 64 * DAY_MS;
const MAX_UNSAVED_POSTINGS = 2_000;

/** A replay's portfolios, settled up to the last stretch before its new day. */
async function nearlySettled(tx: Db, game: Game): Promise<Portfolio[]> {
  let portfolios = await loadPortfoliosOfGame(game.id, tx);
  const fromMs = portfolios[0]?.book.settledMs ?? Infinity;
  for (let atMs = fromMs + STRETCH_MS; atMs < gameTimeMs(game); atMs += STRETCH_MS) {
    const books = portfolios.map(({ book }) => book);
    await catchUp(await openFeed(game, atMs), books);
    const unsaved = books.reduce((count, { unsaved }) => count + unsaved.postings.length, 0);
    if (unsaved <= MAX_UNSAVED_POSTINGS) continue;
    await commitLocked(tx, portfolios);
    portfolios = await loadPortfoliosOfGame(game.id, tx);
  }
  return portfolios;
}

async function settleLockedPlayers(tx: Db, game: Game): Promise<void> {
  const portfolios = await (game.clockDate === null
    ? loadPortfoliosOfGame(game.id, tx)
    : nearlySettled(tx, game));
  const feed = await openFeed(game);
  const books = portfolios.map(({ book }) => book);
  // A replay's portfolios all stand at one time, and share one reading of the feed.
  if (game.clockDate !== null) await catchUp(feed, books);
  else for (const portfolio of portfolios) await settleTo(feed, portfolio);
  if (game.ended) await closeBooks(feed, books, "GAME_ENDED");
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
    data: { ended: true, endedAt, dueAt: null, nextStepAt: null, landing: false },
  });
  await settleLockedPlayers(tx, await getGame(id, tx));
  return getGame(id, tx);
}
