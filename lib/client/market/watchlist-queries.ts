import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import type { Page } from "@/lib/contract/paging";
import {
  listWatchedContract,
  MAX_WATCHED,
  unwatchContract,
  watchContract,
  type WatchedResource,
} from "@/lib/contract/watchlist";
import { api } from "../api/api";
import { contractQuery, invalidate, pushedQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useGameId } from "../games/current-game";

/** The current game's whole watchlist, or only the item of one ticker. */
export function useWatchlist(ticker?: string): UseQueryResult<Page<WatchedResource>> {
  const query = { game: useGameId(), ticker, size: MAX_WATCHED };
  // Of one ticker, a page wants to know only whether it is listed.
  return useQuery(
    ticker
      ? contractQuery(listWatchedContract, { query }, SAME_EACH_DAY)
      : pushedQuery(listWatchedContract, { query }),
  );
}

/** Takes a ticker. */
export function useStartWatching(): UseMutationResult<WatchedResource, Error, string> {
  const client = useQueryClient();
  const gameId = useGameId();
  return useMutation({
    mutationFn: (ticker) => api(watchContract, { body: { ticker, gameId } }),
    // Also after a refusal: another tab may have come first.
    onSettled: () => invalidate(client, listWatchedContract),
  });
}

/** Takes an item's id. */
export function useStopWatching(): UseMutationResult<unknown, Error, string> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (id) => api(unwatchContract, { params: { id } }),
    onSettled: () => invalidate(client, listWatchedContract),
  });
}
