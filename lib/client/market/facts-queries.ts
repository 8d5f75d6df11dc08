import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { getStockFactsContract, type FactsResource } from "@/lib/contract/facts";
import { pushedQuery } from "../api/contract-query";
import { useGameId } from "../games/current-game";

export function useFacts(id: string): UseQueryResult<FactsResource> {
  const game = useGameId();
  return useQuery(pushedQuery(getStockFactsContract, { params: { id }, query: { game } }));
}
