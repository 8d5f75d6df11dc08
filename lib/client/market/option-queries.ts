import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import type { GameResource } from "@/lib/contract/games";
import { getStockContract, type StockDetail } from "@/lib/contract/market";
import { listOptionsContract, type OptionChain } from "@/lib/contract/options";
import { SECOND_MS } from "@/lib/domain/time/time";
import { pushedQuery } from "../api/contract-query";
import { runsOnWallClock } from "../games/game-phase";

const REFRESH_MS = 15 * SECOND_MS;

export function useOptionChain(game: GameResource, id: string): UseQueryResult<OptionChain> {
  return useQuery({
    ...pushedQuery(listOptionsContract, { params: { id }, query: { game: game.id } }),
    refetchInterval: runsOnWallClock(game) && REFRESH_MS,
  });
}

/** A streamed quote has no delta and no price of the stock, so the terms are read again. */
export function useOption(game: GameResource, id: string): UseQueryResult<StockDetail> {
  return useQuery({
    ...pushedQuery(getStockContract, { params: { id }, query: { game: game.id } }),
    refetchInterval: runsOnWallClock(game) && REFRESH_MS,
  });
}
