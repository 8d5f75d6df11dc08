import {
  useMutation,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  getGameContract,
  listGamesContract,
  moveClockContract,
  type ClockMove,
  type ClockResource,
  type GameResource,
} from "@/lib/contract/games";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { contractQuery, type ContractQuery } from "../api/contract-query";
import { reread } from "../api/reread";

const RUNNING_CLOCK_REFRESH_MS = 20 * SECOND_MS;

export function gameQuery(id: string): ContractQuery<typeof getGameContract> {
  return contractQuery(getGameContract, { params: { id } });
}

export function useGame(id: string): UseQueryResult<GameResource> {
  return useQuery({
    ...gameQuery(id),
    refetchInterval: ({ state }) => (state.data?.clock.running ? RUNNING_CLOCK_REFRESH_MS : false),
  });
}

export function useGames(
  query: Unparsed<typeof listGamesContract, "query">,
): UseQueryResult<Page<GameResource>> {
  return useQuery(contractQuery(listGamesContract, { query }));
}

/** Reads again the games on screen, with their players and standings. */
export function rereadGames(client: QueryClient): void {
  reread(client, listGamesContract.path);
}

export function useMoveClock(id: string): UseMutationResult<ClockResource, Error, ClockMove> {
  const client = useQueryClient();
  return useMutation({
    // In order, or a speed chosen while paused could overtake the "Run" that follows it.
    scope: { id: `clock ${id}` },
    mutationFn: (body) => api(moveClockContract, { params: { id }, body }),
    onSettled: () => {
      // A new day changes every price, value and order.
      reread(client);
      return client.refetchQueries({ queryKey: gameQuery(id).queryKey }, { cancelRefetch: false });
    },
  });
}
