import {
  useMutation,
  useQuery,
  useQueryClient,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useMemo } from "react";
import { getGradebookContract } from "@/lib/contract/gradebook";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  changeSubmissionContract,
  getSubmissionContract,
  listSubmissionsContract,
  markTaskContract,
  takeBackContract,
  type SubmissionResource,
} from "@/lib/contract/submissions";
import { MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { useSession } from "../account/session";
import { api } from "../api/api";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { readAllPages } from "../api/read-all-pages";
import { reread } from "../api/reread";
import { readStored, writeStored } from "../browser/use-stored";
import { markSchema, Outbox, type Mark } from "./outbox";

export const MAX_MARKED_PUPILS = 2_000;
const SAVE_TIMEOUT_MS = 20 * SECOND_MS;

/** Null for more than `MAX_MARKED_PUPILS`. */
type Submissions = SubmissionResource[] | null;

/** For each read of a list that is under way, what has been saved since it began. */
const savedDuringReads = new Set<SubmissionResource[]>();

function withSaved(rows: Submissions, saved: readonly SubmissionResource[]): Submissions {
  const newest = (row: SubmissionResource): SubmissionResource | undefined =>
    saved.findLast((one) => one.userId === row.userId && one.assignmentId === row.assignmentId);
  return rows && rows.map((row) => newest(row) ?? row);
}

function showSaved(client: QueryClient, submission: SubmissionResource): void {
  for (const saved of savedDuringReads) saved.push(submission);
  const queryKey = [listSubmissionsContract.path, "all", submission.assignmentId];
  client.setQueriesData<Submissions>({ queryKey }, (rows) => rows && withSaved(rows, [submission]));
  reread(client, getGradebookContract.path);
}

/** Of a whole class or section. No event tells of a hand-in, so it is read again each minute. */
export function useSubmissions(id: string, section?: string): UseQueryResult<Submissions> {
  return useQuery({
    queryKey: [listSubmissionsContract.path, "all", id, section],
    meta: SAME_EACH_DAY,
    refetchInterval: MINUTE_MS,
    async queryFn() {
      const saved: SubmissionResource[] = [];
      savedDuringReads.add(saved);
      const rows = await readAllPages<SubmissionResource>(
        hrefOf(listSubmissionsContract, { id }, { section }),
        ({ userId }) => userId,
        MAX_MARKED_PUPILS,
      ).finally(() => savedDuringReads.delete(saved));
      return withSaved(rows, saved);
    },
  });
}

/** What the pupil is told that a checked task still needs, which lists leave out. */
export function useMissing(id: string, userId: string): (taskId: string) => string | null {
  const request = { params: { id, userId } };
  const { data } = useQuery(contractQuery(getSubmissionContract, request, SAME_EACH_DAY));
  return (taskId) => data?.work.find((work) => work.taskId === taskId)?.missing ?? null;
}

export function useReopen(
  id: string,
  userId: string,
): UseMutationResult<SubmissionResource, Error, void> {
  const client = useQueryClient();
  return useMutation({
    mutationFn: () => api(takeBackContract, { params: { id, userId } }),
    onSuccess: (submission) => showSaved(client, submission),
  });
}

function send(id: string, { userId, taskId, change }: Mark): Promise<SubmissionResource> {
  const signal = AbortSignal.timeout(SAVE_TIMEOUT_MS);
  if (taskId !== null)
    return api(markTaskContract, { params: { id, userId, taskId }, body: change, signal });
  const { points: overridePoints, ...rest } = change;
  const body = { ...rest, overridePoints };
  return api(changeSubmissionContract, { params: { id, userId }, body, signal });
}

/** They outlive the screen, so that marks still go out after the teacher has moved on. */
const outboxes = new Map<string, Outbox>();

function outboxOf(client: QueryClient, hostId: string, id: string): Outbox {
  const key = `marks:${hostId}:${id}`;
  const save = async (mark: Mark): Promise<void> => showSaved(client, await send(id, mark));
  const outbox =
    outboxes.get(key) ??
    new Outbox(save, {
      get: () => readStored(key, markSchema.array()),
      set: (marks) => writeStored(key, marks.length > 0 ? marks : null),
    });
  outboxes.set(key, outbox);
  return outbox;
}

export function useOutbox(assignmentId: string): Outbox {
  const client = useQueryClient();
  const hostId = useSession().user?.id ?? "";
  return useMemo(() => outboxOf(client, hostId, assignmentId), [client, hostId, assignmentId]);
}
