import type { UseQueryResult } from "@tanstack/react-query";
import type { GameResource } from "@/lib/contract/games";
import {
  getClassLifeDebriefContract,
  getLifeDebriefContract,
  type ClassLifeDebriefResource,
  type LifeDebriefResource,
} from "@/lib/contract/life-debrief";
import { contractQuery } from "../api/contract-query";
import { useClassRequest, usePaced } from "./debrief-queries";

// These read whole ledgers, so they are read again only when the clock stops.

export function useLifeDebrief(
  id: string,
  game: GameResource,
): UseQueryResult<LifeDebriefResource> {
  return usePaced(contractQuery(getLifeDebriefContract, { params: { id } }), game, false);
}

export function useClassLifeDebrief(game: GameResource): UseQueryResult<ClassLifeDebriefResource> {
  const query = contractQuery(getClassLifeDebriefContract, useClassRequest(game));
  return usePaced(query, game, false);
}
