import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { listAuditRecordsContract, type AuditRecordResource } from "@/lib/contract/audit";
import { getBackupsContract, type BackupsResource } from "@/lib/contract/backups";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { listUsersContract, type UserResource } from "@/lib/contract/users";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery } from "../api/contract-query";

export const ADMIN_PAGE_SIZE = 20;

export function useUsers(
  query: Unparsed<typeof listUsersContract, "query">,
): UseQueryResult<Page<UserResource>> {
  return useQuery({
    ...contractQuery(listUsersContract, { query }),
    placeholderData: keepPreviousData,
  });
}

export function useBackups(): UseQueryResult<BackupsResource> {
  return useQuery({
    ...contractQuery(getBackupsContract, {}),
    refetchInterval: ({ state }) => (state.data?.running ? SECOND_MS : MINUTE_MS),
  });
}

export function useAuditRecords(
  query: Unparsed<typeof listAuditRecordsContract, "query">,
): UseQueryResult<Page<AuditRecordResource>> {
  return useQuery({
    ...contractQuery(listAuditRecordsContract, { query }),
    placeholderData: keepPreviousData,
  });
}
