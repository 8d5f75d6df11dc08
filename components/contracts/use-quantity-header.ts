import { useTranslations } from "next-intl";
import { useGameId } from "@/lib/client/games/current-game";
import { useGame } from "@/lib/client/games/game-queries";

/** For a column of quantities, which in some games are not all shares. */
export function useQuantityHeader(): string {
  const t = useTranslations();
  const game = useGame(useGameId()).data;
  return t(game?.allowOptions || game?.allowBonds ? "contracts.quantity" : "ticket.shares");
}
