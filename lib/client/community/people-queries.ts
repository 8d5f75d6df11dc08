import {
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  followContract,
  getProfileContract,
  unfollowContract,
  type ProfileResource,
} from "@/lib/contract/people";
import { listUsersContract } from "@/lib/contract/users";
import { api } from "../api/api";
import { contractQuery, invalidate } from "../api/contract-query";

export function useProfile(id: string): UseQueryResult<ProfileResource> {
  return useQuery(contractQuery(getProfileContract, { params: { id } }));
}

/** Follows for true and unfollows for false. It is pending until the screen shows the outcome. */
export function useSetFollowing(id: string): UseMutationResult<unknown, Error, boolean> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: (follows: boolean): Promise<unknown> =>
      follows ? api(followContract, { params: { id } }) : api(unfollowContract, { params: { id } }),
    onSettled: () => invalidate(client, listUsersContract, getProfileContract),
  });
}
