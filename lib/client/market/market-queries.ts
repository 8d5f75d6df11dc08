import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  getIndexContract,
  getIndexHistoryContract,
  getStockContract,
  getStockHistoryContract,
  listExchangesContract,
  listIndicesContract,
  listStocksContract,
  type ExchangeResource,
  type HistoryQuery,
  type HistoryResource,
  type IndexResource,
  type StockDetail,
  type StockPage,
  type StockResource,
} from "@/lib/contract/market";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { contractQuery, pushedQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useGameId } from "../games/current-game";

type StockFilters = Omit<Unparsed<typeof listStocksContract, "query">, "game">;

export function useStocks(
  filters: StockFilters,
  refetchInterval: number | false = false,
): UseQueryResult<StockPage> {
  const game = useGameId();
  return useQuery({
    ...pushedQuery(listStocksContract, { query: { ...filters, game } }),
    placeholderData: keepPreviousData,
    refetchInterval,
  });
}

export function useStock(id: string): UseQueryResult<StockDetail> {
  const game = useGameId();
  return useQuery(pushedQuery(getStockContract, { params: { id }, query: { game } }));
}

export function useIndices(q?: string): UseQueryResult<Page<IndexResource>> {
  const game = useGameId();
  return useQuery({
    ...pushedQuery(listIndicesContract, { query: { game, q, size: MAX_PAGE_SIZE } }),
    placeholderData: keepPreviousData,
  });
}

export function useIndex(id: string): UseQueryResult<IndexResource> {
  const game = useGameId();
  return useQuery(pushedQuery(getIndexContract, { params: { id }, query: { game } }));
}

export function useExchanges(): UseQueryResult<Page<ExchangeResource>> {
  const game = useGameId();
  return useQuery({
    ...contractQuery(
      listExchangesContract,
      { query: { game, size: MAX_PAGE_SIZE, sort: "name" } },
      SAME_EACH_DAY,
    ),
    staleTime: Infinity,
  });
}

export function isStock(instrument: IndexResource): instrument is StockResource {
  return "kind" in instrument;
}

/** An index is counted in points, and has none. */
export function currencyOf(instrument: IndexResource): string | undefined {
  return isStock(instrument) ? instrument.currency : undefined;
}

export function useHistory(
  instrument: IndexResource,
  span: Omit<HistoryQuery, "game">,
  pricesMove: boolean,
): UseQueryResult<HistoryResource> {
  const query = { ...span, game: useGameId() };
  const { id, marketId: market } = instrument;
  return useQuery({
    ...(isStock(instrument)
      ? pushedQuery(getStockHistoryContract, { params: { id }, query }, "content")
      : pushedQuery(getIndexHistoryContract, { params: { id, market }, query }, "content")),
    placeholderData: keepPreviousData,
    refetchInterval: pricesMove && MINUTE_MS,
  });
}
