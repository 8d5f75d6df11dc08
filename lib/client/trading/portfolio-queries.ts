import {
  keepPreviousData,
  skipToken,
  useQuery,
  useQueryClient,
  type Query,
  type QueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useEffect } from "react";
import { getGameContract, type GameResource } from "@/lib/contract/games";
import { getOrderContract, listOrdersContract } from "@/lib/contract/orders";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";
import {
  getPerformanceContract,
  getPortfolioContract,
  getStatementContract,
  listPortfoliosContract,
  resetPortfolioContract,
  type PerformanceResource,
  type PortfolioResource,
  type StatementLine,
} from "@/lib/contract/portfolios";
import { getTransactionContract, listTransactionsContract } from "@/lib/contract/transactions";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery, invalidate, pushedQuery } from "../api/contract-query";
import { isDay } from "../browser/format";
import { runsOnWallClock } from "../games/game-phase";
import { useRecordsOnNewDay } from "./use-records-on-new-day";

const RUNNING_VALUE_REFRESH_MS = 5 * SECOND_MS;

/** The caller's portfolio in a game. It stays pending for a caller who has none. */
export function usePortfolio(game: GameResource): UseQueryResult<PortfolioResource> {
  const query = pushedQuery(getPortfolioContract, { params: { id: game.portfolioId ?? "" } });
  const client = useQueryClient();
  const result = useQuery({
    ...query,
    queryFn: game.portfolioId ? query.queryFn : skipToken,
    refetchInterval: ({ state }) =>
      runsOnWallClock(game) && state.data?.positions.length !== 0
        ? RUNNING_VALUE_REFRESH_MS
        : false,
  });
  // It was closed on another device, so the game names another one by now, or none.
  const isClosed = Boolean(result.data?.closeDate);
  useEffect(() => {
    if (isClosed) void invalidate(client, getGameContract, listPortfoliosContract);
  }, [client, isClosed]);
  return result;
}

export function usePerformance({
  id,
  openDate,
  closeDate,
}: PortfolioResource): UseQueryResult<PerformanceResource> {
  const followsWallClock = !isDay(openDate) && closeDate === null;
  return useQuery({
    ...pushedQuery(getPerformanceContract, { params: { id } }, "curve"),
    refetchInterval: followsWallClock && MINUTE_MS / 4,
  });
}

export function useStatement(id: string, page: string): UseQueryResult<Page<StatementLine>> {
  return useQuery({
    ...contractQuery(
      getStatementContract,
      { params: { id }, query: { page } },
      useRecordsOnNewDay(id),
    ),
    placeholderData: keepPreviousData,
  });
}

export function usePortfoliosIn(game: string): UseQueryResult<Page<PortfolioResource>> {
  return useQuery(contractQuery(listPortfoliosContract, { query: { game, size: MAX_PAGE_SIZE } }));
}

export function useResetPortfolio(): (id: string) => Promise<void> {
  const client = useQueryClient();
  return async (id) => {
    await api(resetPortfolioContract, { params: { id } });
    await invalidate(client, getGameContract, listPortfoliosContract);
    await invalidateTrading(client);
  };
}

/** All that a trade, or its undoing, changes. */
const TRADING = [
  getPortfolioContract,
  getPerformanceContract,
  getStatementContract,
  listTransactionsContract,
  getTransactionContract,
  listOrdersContract,
  getOrderContract,
];

export function isTradingQuery({ queryKey }: Query): boolean {
  return TRADING.some(({ path }) => path === queryKey[0]);
}

export function invalidateTrading(client: QueryClient): Promise<void> {
  return invalidate(client, ...TRADING);
}
