import { keepPreviousData, useQuery, type UseQueryResult } from "@tanstack/react-query";
import { listAssignmentsContract, MAX_ASSIGNMENTS } from "@/lib/contract/assignments";
import {
  getGradebookContract,
  getOverviewContract,
  type GradebookRow,
  type OverviewRow,
} from "@/lib/contract/gradebook";
import { hrefOf } from "@/lib/contract/route-contract";
import { SECOND_MS } from "@/lib/domain/time/time";
import { api } from "../api/api";
import { SAME_EACH_DAY } from "../api/contract-query";
import { readAllPages } from "../api/read-all-pages";
import { joinGradebook, type Gradebook } from "./gradebook";

/** No event tells of a pupil's sign-in or answer, and it is too large to read with each step. */
const REREAD_MS = 30 * SECOND_MS;

async function readPupils<Row extends { userId: string }>(href: string): Promise<Row[]> {
  return (await readAllPages<Row>(href, ({ userId }) => userId, Infinity)) ?? [];
}

async function readGradebook(id: string, section: string | undefined): Promise<Gradebook> {
  const [{ content }, rows, overview] = await Promise.all([
    api(listAssignmentsContract, { params: { id }, query: { size: MAX_ASSIGNMENTS } }),
    readPupils<GradebookRow>(hrefOf(getGradebookContract, { id }, { section })),
    readPupils<OverviewRow>(hrefOf(getOverviewContract, { id }, { section })),
  ]);
  return joinGradebook(content, rows, overview);
}

/** Whatever shows it reads it anew, so that a download has the latest marks. */
export function useGradebook(id: string, section: string | undefined): UseQueryResult<Gradebook> {
  return useQuery({
    queryKey: [getGradebookContract.path, "whole", id, section],
    queryFn: () => readGradebook(id, section),
    meta: SAME_EACH_DAY,
    refetchInterval: REREAD_MS,
    refetchOnMount: "always",
    placeholderData: keepPreviousData,
  });
}
