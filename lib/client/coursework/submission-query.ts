import {
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useEffect } from "react";
import { listAssignmentsContract, type AssignmentResource } from "@/lib/contract/assignments";
import { getSubmissionContract, type SubmissionResource } from "@/lib/contract/submissions";
import { SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery, SAME_EACH_DAY, type ContractQuery } from "../api/contract-query";
import { reread } from "../api/reread";
import { useRereadOn, type Following } from "../stream/use-reread-on";

const { path } = getSubmissionContract;

const MARKS: Following = { events: ["game", "submission"], paceMs: SECOND_MS };
const TRADES: Following = { events: ["order", "portfolio", "proposal"], paceMs: 3 * SECOND_MS };
const DAYS: Following = { events: ["clock"], paceMs: 10 * SECOND_MS };
const NOTHING: Following = { events: [], paceMs: 0 };

export interface OwnAddress {
  id: string;
  userId: string;
}

function submissionQuery(params: OwnAddress): ContractQuery<typeof getSubmissionContract> {
  return contractQuery(getSubmissionContract, { params: { ...params } }, SAME_EACH_DAY);
}

/** A pupil's own work, kept up with their trades and the hosts' marks. */
export function useOwnSubmission(
  { id, tasks }: AssignmentResource,
  userId: string,
): UseQueryResult<SubmissionResource> {
  const client = useQueryClient();
  const query = useQuery({ ...submissionQuery({ id, userId }), staleTime: 0 });
  const unmet = tasks.filter((task) =>
    query.data?.work.some(({ taskId, missing }) => taskId === task.id && missing),
  );
  const hasUnmet = unmet.length > 0;
  useRereadOn(MARKS, path);
  useRereadOn(hasUnmet ? TRADES : NOTHING, path);
  useRereadOn(unmet.some(({ kind }) => kind === "STAY_INVESTED") ? DAYS : NOTHING, path);
  // One's own trade in another window has no event.
  useEffect(() => {
    if (!hasUnmet) return;
    const check = (): void => reread(client, path);
    window.addEventListener("focus", check);
    return () => window.removeEventListener("focus", check);
  }, [client, hasUnmet]);
  return query;
}

export function cachedSubmission(
  client: QueryClient,
  address: OwnAddress,
): SubmissionResource | undefined {
  return client.getQueryData(submissionQuery(address).queryKey);
}

/** Shows what a write answered. A read that began before it would bring the old answers back. */
export async function showWritten(
  client: QueryClient,
  address: OwnAddress,
  change: (submission: SubmissionResource) => SubmissionResource,
): Promise<void> {
  const { queryKey } = submissionQuery(address);
  const wasReading = client.isFetching({ queryKey }) > 0;
  await client.cancelQueries({ queryKey });
  client.setQueryData<SubmissionResource>(queryKey, (known) => known && change(known));
  if (wasReading) reread(client, path);
  reread(client, listAssignmentsContract.path);
}
