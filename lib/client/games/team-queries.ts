import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { listTeamsContract, type TeamList } from "@/lib/contract/teams";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";

export function useTeams(gameId: string): UseQueryResult<TeamList> {
  return useQuery(contractQuery(listTeamsContract, { params: { id: gameId } }, SAME_EACH_DAY));
}
