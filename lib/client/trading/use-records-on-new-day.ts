import { SAME_EACH_DAY, type OnNewDay } from "../api/contract-query";
import { useGameId } from "../games/current-game";
import { useGame } from "../games/game-queries";

/** The stream tells only a portfolio's owner of its fills and dividends, so others read on each day. */
export function useRecordsOnNewDay(portfolioId: string | undefined): OnNewDay {
  return useGame(useGameId()).data?.portfolioId === (portfolioId ?? "") ? SAME_EACH_DAY : {};
}
