import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getGame, type Game } from "@/lib/server/3-games/game";
import { isOver } from "@/lib/server/3-games/game-clock";
import { interruptTradesOfGame } from "@/lib/server/5-trading/load-portfolio";
import { askForRecount } from "../proposals/recount";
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
  // A change of members during the pause may have given a proposal its majority.
  const recounts = !tradingPaused && game.teamDecision === "MAJORITY";
  if (tradingPaused || recounts) await interruptTradesOfGame(tx, id);
  if (recounts) await askForRecount(tx, { gameId: id });
  await tx.game.update({ where: { id }, data: { tradingPaused } });
  await announce(tx, game, host, { kind: tradingPaused ? "TRADING_PAUSED" : "TRADING_RESUMED" });
  return getGame(id, tx);
}
