import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  getEconomyContract,
  listNewsContract,
  type EconomyResource,
  type HeadlineResource,
} from "@/lib/contract/news";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { pushedQuery } from "../api/contract-query";
import { useGameId } from "../games/current-game";

export type NewsFilters = Omit<Unparsed<typeof listNewsContract, "query">, "game">;

export function useNews(filters: NewsFilters): UseQueryResult<Page<HeadlineResource>> {
  const game = useGameId();
  return useQuery({
    ...pushedQuery(listNewsContract, { query: { ...filters, game } }),
    placeholderData: keepPreviousData,
  });
}

export function useEconomy(): UseQueryResult<EconomyResource> {
  const game = useGameId();
  return useQuery(pushedQuery(getEconomyContract, { query: { game } }));
}
