import {
  keepPreviousData,
  useQuery,
  type QueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import {
  getDatasetContract,
  listDatasetsContract,
  type DatasetList,
  type DatasetResource,
} from "@/lib/contract/datasets";
import { listDoubtsContract, type DoubtResource } from "@/lib/contract/doubts";
import type { Page } from "@/lib/contract/paging";
import type { Unparsed } from "@/lib/contract/route-contract";
import { contractQuery, invalidate } from "../api/contract-query";

export function datasetPath(id: string): string {
  return `/datasets/${encodeURIComponent(id)}`;
}

export function useDatasets(
  query: Unparsed<typeof listDatasetsContract, "query">,
): UseQueryResult<DatasetList> {
  return useQuery({
    ...contractQuery(listDatasetsContract, { query }),
    placeholderData: keepPreviousData,
    // A new game's form takes its first values from this list, so it must not be an old one.
    gcTime: 0,
  });
}

export function useDataset(id: string): UseQueryResult<DatasetResource> {
  return useQuery(contractQuery(getDatasetContract, { params: { id } }));
}

export function useDoubts(
  id: string,
  query: Unparsed<typeof listDoubtsContract, "query">,
): UseQueryResult<Page<DoubtResource>> {
  return useQuery({
    ...contractQuery(listDoubtsContract, { params: { id }, query }),
    placeholderData: keepPreviousData,
  });
}

export function invalidateDatasets(client: QueryClient): Promise<void> {
  return invalidate(client, listDatasetsContract, getDatasetContract, listDoubtsContract);
}
