import { useQueries, useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  getStockContract,
  getStockHistoryContract,
  type HistoryQuery,
  type HistoryResource,
  type StockResource,
} from "@/lib/contract/market";
import { getMarketMapContract, type MarketMapResource } from "@/lib/contract/market-map";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { pushedQuery } from "../api/contract-query";
import { useGameId } from "../games/current-game";

const REDRAW_MS = 15 * SECOND_MS;

export function useMarketMap(pricesMove: boolean): UseQueryResult<MarketMapResource> {
  const game = useGameId();
  return useQuery({
    ...pushedQuery(getMarketMapContract, { query: { game } }),
    refetchInterval: pricesMove && REDRAW_MS,
  });
}

export function useEachStock(ids: readonly string[]): UseQueryResult<StockResource>[] {
  const game = useGameId();
  return useQueries({
    queries: ids.map((id) => pushedQuery(getStockContract, { params: { id }, query: { game } })),
  });
}

export function useEachHistory(
  ids: readonly string[],
  span: Omit<HistoryQuery, "game">,
  pricesMove: boolean,
): UseQueryResult<HistoryResource>[] {
  const query = { ...span, game: useGameId() };
  return useQueries({
    queries: ids.map((id) => ({
      ...pushedQuery(getStockHistoryContract, { params: { id }, query }, "content"),
      refetchInterval: pricesMove && MINUTE_MS,
    })),
  });
}
