import { SAME_EACH_DAY, type OnNewDay } from "../api/contract-query";
import { useGameId } from "../games/current-game";
import { useGame } from "../games/game-queries";

/**
 * The stream tells only a portfolio's owner of its fills and dividends, so others read on each day.
 * With an income so does the owner, since a payday has no event of its own.
 */
export function useRecordsOnNewDay(portfolioId: string | undefined): OnNewDay {
  const game = useGame(useGameId()).data;
  return game?.portfolioId === (portfolioId ?? "") && game.income === null ? SAME_EACH_DAY : {};
}
