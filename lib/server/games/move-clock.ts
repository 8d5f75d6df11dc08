import type { ClockMove } from "@/lib/contract/games";
import { violationAt } from "@/lib/contract/violations";
import { endAllOrders } from "@/lib/domain/book";
import { startOfDay, type Day } from "@/lib/domain/time";
import type { Caller } from "../accounts/caller";
import { ApiError, invalid } from "../http/api-error";
import { openFeed } from "../market/open-feed";
import { tradingCalendar } from "../market/replay/trading-calendar";
import { inTransaction, type Db } from "../runtime/database";
import { publish } from "../runtime/events";
import { inTurn } from "../runtime/in-turn";
import { catchUp } from "../trading/catch-up";
import { commitLocked } from "../trading/commit";
import { lockPortfoliosOfGame } from "../trading/load-portfolio";
import { getGame, getHostedGame, type Game } from "./game";

/** The game as it stands after the move. It stops on its last day, and ends there. */
async function moved(game: Game, move: ClockMove): Promise<Game & { clockDate: Day }> {
  const { dataset, clockDate, endDate } = game;
  if (!dataset || !clockDate || !endDate) throw new ApiError(409, "game.clock.fixed");
  if (game.ended) throw new ApiError(409, "game.ended");
  const { to = endDate, advance } = move;
  if (to < clockDate) throw invalid(violationAt("to", "clockBackwards", { date: clockDate }));
  const ahead = (await tradingCalendar(dataset)).filter((day) => day > clockDate && day <= endDate);
  const passed = ahead.filter((day) => day <= to).slice(0, advance);
  return { ...game, clockDate: passed.at(-1) ?? clockDate, ended: passed.length === ahead.length };
}

async function settlePlayers(tx: Db, game: Game): Promise<void> {
  const portfolios = await lockPortfoliosOfGame(tx, game.id);
  const feed = await openFeed(game);
  const books = portfolios.map(({ book }) => book);
  await catchUp(feed, books);
  if (game.ended) for (const book of books) endAllOrders(book, "GAME_ENDED", feed.nowMs);
  await commitLocked(tx, portfolios);
}

/**
 * The clock and every portfolio move in one transaction. That raises each portfolio's version, so
 * a trade priced on the old day is refused and priced again on the new one.
 */
export async function moveClock(caller: Caller, id: string, move: ClockMove): Promise<Game> {
  await getHostedGame(caller, id);
  return inTurn(`game ${id}`, () =>
    inTransaction(async (tx) => {
      await tx.$executeRaw`SELECT FROM "Game" WHERE id = ${id} FOR NO KEY UPDATE`;
      const game = await moved(await getGame(id, tx), move);
      const clockDate = new Date(startOfDay(game.clockDate));
      await tx.game.update({ where: { id }, data: { clockDate, ended: game.ended } });
      await settlePlayers(tx, game);
      await publish(tx, { topic: `game:${id}`, kind: "clock" });
      return game;
    }),
  );
}
