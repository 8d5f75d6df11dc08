import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { getTeamContract, listTeamsContract, type TeamList, type TeamResource } from "@/lib/contract/teams";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";

export function useTeams(gameId: string): UseQueryResult<TeamList> {
  return useQuery(contractQuery(listTeamsContract, { params: { id: gameId } }, SAME_EACH_DAY));
}

export function useTeam(id: string): UseQueryResult<TeamResource> {
  return useQuery(contractQuery(getTeamContract, { params: { id } }, SAME_EACH_DAY));
}
