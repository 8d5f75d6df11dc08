import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { contractQuery, SAME_EACH_DAY } from "@/lib/client/api/contract-query";
import { useGame } from "@/lib/client/games/game-queries";
import type { OrderResource } from "@/lib/contract/orders";
import { getTeamContract } from "@/lib/contract/teams";
import type { TransactionResource } from "@/lib/contract/transactions";
import { isForced } from "@/lib/domain/orders/order";

export type MakerOf = (made: OrderResource | TransactionResource) => string;

/** Names who placed or proposed an order or a trade. Null in a game without teams, where that goes without saying. */
export function useMaker(gameId: string): MakerOf | null {
  const t = useTranslations("proposals.maker");
  const game = useGame(gameId).data;
  const members = useQuery({
    ...contractQuery(getTeamContract, { params: { id: game?.teamId ?? "" } }, SAME_EACH_DAY),
    enabled: Boolean(game?.teamId),
  }).data?.members;
  if (!game?.teamSize) return null;
  return (made) => {
    const { userId } = made;
    if (userId) return members?.find((member) => member.userId === userId)?.fullName ?? userId;
    if ("origin" in made)
      return t(isForced(made) ? "broker" : made.origin === "PLAN" ? "plan" : "former");
    return t(made.makerLeft ? "former" : game.income === null ? "broker" : "brokerOrPlan");
  };
}
