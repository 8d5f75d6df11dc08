import { useQuery, useQueryClient, type UseQueryResult } from "@tanstack/react-query";
import { getLifeContract, type LifeResource } from "@/lib/contract/life";
import { setPlanContract, type NewPlan } from "@/lib/contract/plans";
import { api } from "../api/api";
import { pushedQuery } from "../api/contract-query";
import { invalidateTrading } from "../trading/portfolio-queries";

export function useLife(id: string): UseQueryResult<LifeResource> {
  return useQuery(pushedQuery(getLifeContract, { params: { id } }, "months"));
}

/** It resolves once the screen has the new plan and what it bought. */
export function useSetPlan(id: string): (body: NewPlan) => Promise<void> {
  const client = useQueryClient();
  return async (body) => {
    await api(setPlanContract, { params: { id }, body });
    await Promise.all([
      client.invalidateQueries({ queryKey: [getLifeContract.path] }),
      body.rebalanceNow && invalidateTrading(client),
    ]);
  };
}
