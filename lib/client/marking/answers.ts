import type { AssignmentResource } from "@/lib/contract/assignments";
import type { SubmissionResource, WorkResource } from "@/lib/contract/submissions";
import type { Mark } from "./outbox";

function withMark(row: SubmissionResource, { taskId, change }: Mark): SubmissionResource {
  const { points, ...rest } = change;
  if (taskId === null)
    return { ...row, ...rest, ...(points !== undefined && { overridePoints: points }) };
  const marked = { ...rest, ...(points !== undefined && { markedPoints: points }) };
  const work = row.work.map((one) => (one.taskId === taskId ? { ...one, ...marked } : one));
  return { ...row, work };
}

/** Shows marks before the server has them. Totals and statuses wait for its answer. */
export function withMarks(
  rows: readonly SubmissionResource[],
  marks: readonly Mark[],
): SubmissionResource[] {
  return rows.map((row) =>
    marks.filter(({ userId }) => userId === row.userId).reduce(withMark, row),
  );
}

export function workOn(row: SubmissionResource, taskId: string): WorkResource | undefined {
  return row.work.find((work) => work.taskId === taskId);
}

export interface Answer {
  pupil: SubmissionResource;
  work: WorkResource;
  /** Its pupil may still be writing, and a mark would stop that. */
  isDraft: boolean;
  /** Its points make no difference, since its pupil is excused or has an overridden total. */
  isMoot: boolean;
}

/** Those who have answered a question, or have a mark for it all the same. */
export function answersTo(
  taskId: string,
  rows: readonly SubmissionResource[],
  { phase }: Pick<AssignmentResource, "phase">,
): Answer[] {
  return rows.flatMap((pupil) => {
    const work = workOn(pupil, taskId);
    if (!work || (!work.done && work.markedPoints === null)) return [];
    const isDraft = pupil.handedInAt === null && phase !== "PAST_DUE";
    return [{ pupil, work, isDraft, isMoot: pupil.excused || pupil.overridePoints !== null }];
  });
}

export function isMarked({ work }: Answer): boolean {
  return work.markedPoints !== null;
}

export function needsMark(answer: Answer, withDrafts: boolean): boolean {
  return !isMarked(answer) && !answer.isMoot && (withDrafts || !answer.isDraft);
}

/** Those after `place`, and then from the top those before it. */
export function othersFrom<Item>(items: readonly Item[], place: number): Item[] {
  return [...items.slice(place + 1), ...items.slice(0, place)];
}
