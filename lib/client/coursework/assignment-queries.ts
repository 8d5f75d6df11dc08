import { useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  getAssignmentContract,
  listAssignmentsContract,
  MAX_ASSIGNMENTS,
  type AssignmentResource,
} from "@/lib/contract/assignments";
import { SECOND_MS } from "@/lib/domain/time/time";
import { contractQuery, SAME_EACH_DAY } from "../api/contract-query";
import { useRereadOn, type Following } from "../stream/use-reread-on";

const CHANGES: Following = { events: ["game"], paceMs: SECOND_MS };
const MARKS: Following = { events: ["submission"], paceMs: SECOND_MS };

/** All that the caller may know of, by due date. */
export function useAssignments(gameId: string): UseQueryResult<AssignmentResource[]> {
  useRereadOn(MARKS, listAssignmentsContract.path);
  const request = { params: { id: gameId }, query: { size: MAX_ASSIGNMENTS } };
  return useQuery({
    ...contractQuery(listAssignmentsContract, request, SAME_EACH_DAY),
    select: ({ content }) => content,
  });
}

export function useAssignment(id: string): UseQueryResult<AssignmentResource> {
  useRereadOn(CHANGES, getAssignmentContract.path);
  return useQuery(contractQuery(getAssignmentContract, { params: { id } }, SAME_EACH_DAY));
}
