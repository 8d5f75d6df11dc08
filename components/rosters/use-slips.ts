import { skipToken, useQuery, useQueryClient } from "@tanstack/react-query";
import type { Slip } from "@/lib/contract/rosters";

/** Slips stay in memory until they are dismissed, so that the back button does not lose them. */
export function useSlips(gameId: string): [Slip[], (slips: Slip[]) => void] {
  const client = useQueryClient();
  const queryKey = ["slips", gameId];
  const { data = [] } = useQuery<Slip[]>({ queryKey, queryFn: skipToken, gcTime: Infinity });
  return [data, (slips) => void client.setQueryData(queryKey, slips)];
}
