import { skipToken, useQuery, type QueryClient, type UseQueryResult } from "@tanstack/react-query";
import type { GameResource } from "@/lib/contract/games";
import { getOrderContract, listOrdersContract } from "@/lib/contract/orders";
import { getPortfolioContract, type PortfolioResource } from "@/lib/contract/portfolios";
import { getTransactionContract, listTransactionsContract } from "@/lib/contract/transactions";
import { SECOND_MS } from "@/lib/domain/time";
import { contractQuery, invalidate } from "./contract-query";

const RUNNING_VALUE_REFRESH_MS = 5 * SECOND_MS;

/** The caller's portfolio in a game. It stays pending for a caller who has none. */
export function usePortfolio(game: GameResource): UseQueryResult<PortfolioResource> {
  const query = contractQuery(getPortfolioContract, { params: { id: game.portfolioId ?? "" } });
  return useQuery({
    queryKey: query.queryKey,
    queryFn: game.portfolioId ? query.queryFn : skipToken,
    refetchInterval: ({ state }) =>
      game.clock.running && state.data?.positions.length !== 0 ? RUNNING_VALUE_REFRESH_MS : false,
  });
}

/** Reads again all that a trade, or its undoing, changes. */
export function invalidateTrading(client: QueryClient): Promise<void> {
  return invalidate(
    client,
    getPortfolioContract,
    listTransactionsContract,
    getTransactionContract,
    listOrdersContract,
    getOrderContract,
  );
}
