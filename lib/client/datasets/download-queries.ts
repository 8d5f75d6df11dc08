import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import { listDownloadsContract, type DownloadResource } from "@/lib/contract/downloads";
import { SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery } from "../api/contract-query";

/** It is read again every second while it runs. */
export function useLatestDownload(datasetId: string): UseQueryResult<DownloadResource | null> {
  return useQuery({
    ...contractQuery(listDownloadsContract, { params: { id: datasetId }, query: { size: 1 } }),
    select: ({ content }) => content[0] ?? null,
    refetchInterval: ({ state }) => state.data?.content[0]?.status === "RUNNING" && SECOND_MS,
  });
}
