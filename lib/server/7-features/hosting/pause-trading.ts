import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { isOver } from "@/lib/server/3-games/game-clock";
import { interruptTradesOfGame } from "@/lib/server/5-trading/load-portfolio";
import { announce } from "./announcements";

/**
 * For a game on the wall clock that `tx` has locked. A pause stops only the players' requests.
 * Settling knows nothing of it, so its outcome cannot depend on when a portfolio is settled.
 */
export async function setTradingPaused(
  tx: Db,
  game: Game,
  host: Caller,
  tradingPaused: boolean,
): Promise<Game> {
  const { id } = game;
  if (isOver(game)) throw new ApiError(409, "game.ended");
  if (tradingPaused === game.tradingPaused) return game;
  if (tradingPaused) await interruptTradesOfGame(tx, id);
  await tx.game.update({ where: { id }, data: { tradingPaused } });
  await announce(tx, game, host, { kind: tradingPaused ? "TRADING_PAUSED" : "TRADING_RESUMED" });
  return getGame(id, tx);
}
