import { useQuery, type QueryClient, type UseQueryResult } from "@tanstack/react-query";
import { getGameContract, listGamesContract, type GameResource } from "@/lib/contract/games";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery, SAME_EACH_DAY, type ContractQuery } from "../api/contract-query";
import { reread } from "../api/reread";
import { timePasses } from "./game-phase";

const RUNNING_CLOCK_REFRESH_MS = 20 * SECOND_MS;

export function gameQuery(id: string): ContractQuery<typeof getGameContract> {
  return contractQuery(getGameContract, { params: { id } }, SAME_EACH_DAY);
}

export function useGame(id: string): UseQueryResult<GameResource> {
  return useQuery({
    ...gameQuery(id),
    refetchInterval: ({ state }) =>
      state.data && timePasses(state.data) ? RUNNING_CLOCK_REFRESH_MS : false,
  });
}

export function useGames(
  query: Unparsed<typeof listGamesContract, "query">,
): UseQueryResult<Page<GameResource>> {
  return useQuery(contractQuery(listGamesContract, { query }, SAME_EACH_DAY));
}

/** Reads again the games on screen, with their players, teams and standings. */
export function rereadGames(client: QueryClient): void {
  reread(client, listGamesContract.path);
  reread(client, "/teams");
}
