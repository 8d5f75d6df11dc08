import { hashKey, useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  getClassDebriefContract,
  getDebriefContract,
  type ClassDebriefResource,
  type DebriefResource,
} from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { getHindsightContract, type HindsightResource } from "@/lib/contract/hindsight";
import { SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery, type ContractQuery } from "../api/contract-query";
import { timePasses } from "../games/game-phase";
import { useGameSection } from "../games/use-game-section";

const RUNNING_REFRESH_MS = 15 * SECOND_MS;

type DebriefContract =
  typeof getDebriefContract | typeof getClassDebriefContract | typeof getHindsightContract;

/** A debrief is costly, so it follows a running clock at its own pace and not day by day. */
export function usePaced<Data>(
  query: Pick<ContractQuery<DebriefContract>, "queryKey"> & {
    queryFn: (context: { signal: AbortSignal }) => Promise<Data>;
  },
  game: GameResource,
  refreshMs: number | false = RUNNING_REFRESH_MS,
): UseQueryResult<Data> {
  const { clock } = game;
  const moves = timePasses(game);
  return useQuery({
    queryKey: [...query.queryKey, moves || clock.date, clock.ended],
    queryFn: query.queryFn,
    staleTime: moves ? "static" : 0,
    gcTime: 0,
    refetchInterval: moves && refreshMs,
    // Another day's figures may stand in, but not another section's.
    placeholderData: (data, before) =>
      hashKey(before?.queryKey.slice(0, query.queryKey.length) ?? []) === hashKey(query.queryKey)
        ? data
        : undefined,
  });
}

export function useDebrief(id: string, game: GameResource): UseQueryResult<DebriefResource> {
  return usePaced(contractQuery(getDebriefContract, { params: { id } }), game);
}

/** Asks for the section that the page shows. */
export function useClassRequest(game: GameResource): {
  params: { id: string };
  query: { section?: string };
} {
  const [section] = useGameSection(game);
  return { params: { id: game.id }, query: { section } };
}

export function useClassDebrief(game: GameResource): UseQueryResult<ClassDebriefResource> {
  return usePaced(contractQuery(getClassDebriefContract, useClassRequest(game)), game);
}

export function useHindsight(game: GameResource): UseQueryResult<HindsightResource> {
  return usePaced(contractQuery(getHindsightContract, useClassRequest(game)), game);
}
