import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { useGameId } from "./current-game";
import { useGame } from "./game-queries";

/** What a step of the current game is called: a day, a week or a month. */
export function usePeriod(): BarPeriod {
  return useGame(useGameId()).data?.period ?? "DAY";
}
