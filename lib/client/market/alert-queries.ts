import {
  keepPreviousData,
  useMutation,
  useQuery,
  useQueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  deleteAlertContract,
  listAlertsContract,
  changeAlertContract,
  createAlertContract,
  type AlertResource,
  type NewAlert,
} from "@/lib/contract/alerts";
import { MAX_PAGE_SIZE, type Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { api } from "../api/api";
import { contractQuery, invalidate, SAME_EACH_DAY } from "../api/contract-query";

export function useAlerts(
  query: Unparsed<typeof listAlertsContract, "query">,
): UseQueryResult<Page<AlertResource>> {
  return useQuery({
    // A split restates a waiting alert, with no event to say so.
    ...contractQuery(listAlertsContract, { query }, query.status === "UNSEEN" ? SAME_EACH_DAY : {}),
    placeholderData: keepPreviousData,
  });
}

/** In all of the user's games. */
export function useUnseenAlerts(): Page<AlertResource> | undefined {
  return useAlerts({ status: "UNSEEN", size: MAX_PAGE_SIZE }).data;
}

function useAlertChange<Input>(
  change: (input: Input) => Promise<unknown>,
): UseMutationResult<unknown, Error, Input> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: change,
    onSettled: () => invalidate(client, listAlertsContract),
  });
}

export function useSetAlert(): UseMutationResult<unknown, Error, NewAlert> {
  return useAlertChange((body) => api(createAlertContract, { body }));
}

export function useMarkAlertsSeen(): UseMutationResult<unknown, Error, string[]> {
  return useAlertChange(async (ids) => {
    for (const id of ids) await api(changeAlertContract, { params: { id }, body: { seen: true } });
  });
}

export function useDeleteAlert(): UseMutationResult<unknown, Error, string> {
  return useAlertChange((id) => api(deleteAlertContract, { params: { id } }));
}
