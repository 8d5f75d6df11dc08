import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { GameResource } from "@/lib/contract/games";
import {
  getBenchmarkCurveContract,
  getLeaderboardContract,
  type BenchmarkCurveResource,
  type LeaderboardResource,
} from "@/lib/contract/leaderboard";
import { SECOND_MS } from "@/lib/domain/time/time";
import { pushedQuery } from "../api/contract-query";
import { runsOnWallClock } from "../games/game-phase";

/** The stream tells of the clock, but not of other players' trades. */
const REFRESH_MS = 5 * SECOND_MS;

export function useLeaderboard(
  { id, clock }: GameResource,
  query: { page?: string; size: number; section?: string },
): UseQueryResult<LeaderboardResource> {
  return useQuery({
    ...pushedQuery(getLeaderboardContract, { params: { id }, query }),
    placeholderData: keepPreviousData,
    refetchInterval: !clock.ended && REFRESH_MS,
  });
}

export function useBenchmarkCurve(game: GameResource): UseQueryResult<BenchmarkCurveResource> {
  return useQuery({
    ...pushedQuery(getBenchmarkCurveContract, { params: { id: game.id } }, "curve"),
    refetchInterval: runsOnWallClock(game) && REFRESH_MS,
  });
}
