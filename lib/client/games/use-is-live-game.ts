import { useGameId } from "./current-game";
import { useGame } from "./game-queries";

export function useIsLiveGame(): boolean {
  return useGame(useGameId()).data?.feed === "LIVE";
}
