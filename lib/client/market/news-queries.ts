import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  getEconomyContract,
  listNewsContract,
  type EconomyResource,
  type HeadlineResource,
} from "@/lib/contract/news";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import type { Day } from "@/lib/domain/time/time";
import { contractQuery, pushedQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useGameId } from "../games/current-game";

export type NewsFilters = Omit<Unparsed<typeof listNewsContract, "query">, "game">;

export function useNews(filters: NewsFilters): UseQueryResult<Page<HeadlineResource>> {
  const game = useGameId();
  return useQuery({
    ...pushedQuery(listNewsContract, { query: { ...filters, game } }),
    placeholderData: keepPreviousData,
  });
}

/** Not pushed, since a new address would make every stream of the game connect again. */
export function useBigNewsOf(day: Day): UseQueryResult<Page<HeadlineResource>> {
  const query = { game: useGameId(), big: true, fd: day, td: day };
  return useQuery(contractQuery(listNewsContract, { query }, SAME_EACH_DAY));
}

export function useEconomy(): UseQueryResult<EconomyResource> {
  const game = useGameId();
  return useQuery(pushedQuery(getEconomyContract, { query: { game } }));
}
