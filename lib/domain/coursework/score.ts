import type { Earned } from "./check-task";
import { isQuestion, type Task } from "./task";

export const SUBMISSION_STATUSES = ["NOT_STARTED", "STARTED", "HANDED_IN", "EXCUSED"] as const;
export type SubmissionStatus = (typeof SUBMISSION_STATUSES)[number];

/** What one pupil has on one task. */
export interface Work {
  earned: Earned | null;
  /** When its answer was last changed. Null while it has none. */
  answeredMs: number | null;
  choice: number | null;
  /** Its pupil has been shown the key, so the choice is final. */
  keyShown: boolean;
  /** A host's mark, which stands above all else. */
  points: number | null;
}

export const NO_WORK: Work = {
  earned: null,
  answeredMs: null,
  choice: null,
  keyShown: false,
  points: null,
};

/** What one pupil has on a whole assignment. */
export interface Submission {
  handedInMs: number | null;
  excused: boolean;
  lateAccepted: boolean;
  overridePoints: number | null;
}

export const NO_SUBMISSION: Submission = {
  handedInMs: null,
  excused: false,
  lateAccepted: false,
  overridePoints: null,
};

export interface Marking {
  assignment: { dueMs: number | null; acceptsLate: boolean; tasks: readonly Task[] };
  submission: Submission;
  nowMs: number;
  /** False for a pupil, whose points would give a key away. */
  knowsKeys: boolean;
}

export interface Score {
  status: SubmissionStatus;
  points: number;
  /** 0 for one who is excused. */
  possiblePoints: number;
  /** Those of answers that wait for a mark, or for their key. */
  pendingPoints: number;
  /** Written answers that are final and have no mark. */
  toMarkCount: number;
  late: boolean;
}

export function isPastDue({ assignment, nowMs }: Pick<Marking, "nowMs"> & DueBy): boolean {
  return assignment.dueMs !== null && nowMs > assignment.dueMs;
}

interface DueBy {
  assignment: { dueMs: number | null };
}

export function isLate({ earned, answeredMs }: Work, { assignment }: DueBy): boolean {
  return earned === "LATE" || (answeredMs ?? -Infinity) > (assignment.dueMs ?? Infinity);
}

export function isDone({ earned, answeredMs }: Work): boolean {
  return earned !== null || answeredMs !== null;
}

function takesLate({ assignment, submission }: Marking): boolean {
  return assignment.acceptsLate || submission.lateAccepted;
}

/** Null while it waits for a mark, or for its key. */
export function pointsFor(task: Task, work: Work, marking: Marking): number | null {
  if (work.points !== null) return work.points;
  if (!isDone(work)) return 0;
  if (task.kind === "WRITTEN") return null;
  if (isLate(work, marking) && !takesLate(marking)) return 0;
  if (task.kind !== "MULTIPLE_CHOICE") return task.points;
  if (!marking.knowsKeys && !work.keyShown) return null;
  return work.choice === task.correctOption ? task.points : 0;
}

export type Finality = "HANDED_IN" | "MARKED" | "KEY_SHOWN" | "PAST_DUE";

/** Why an answer can no longer be changed, if it cannot. One that was on time is not spoilt by a late edit. */
export function finalityOf(task: Task, work: Work, marking: Marking): Finality | null {
  if (work.keyShown) return "KEY_SHOWN";
  if (work.points !== null) return "MARKED";
  if (marking.submission.handedInMs !== null) return "HANDED_IN";
  const stoodAtDue = isPastDue(marking) && isDone(work) && !isLate(work, marking);
  return stoodAtDue && !(task.kind === "WRITTEN" && takesLate(marking)) ? "PAST_DUE" : null;
}

export function scoreOf(marking: Marking, workOn: (task: Task) => Work): Score {
  const { assignment, submission } = marking;
  const answersAreIn = submission.handedInMs !== null || isPastDue(marking);
  const score = { points: 0, possiblePoints: 0, pendingPoints: 0, toMarkCount: 0, late: false };
  let doneCount = 0;
  for (const task of assignment.tasks) {
    const work = workOn(task);
    const points = pointsFor(task, work, marking);
    score.possiblePoints += task.points;
    if (points === null) score.pendingPoints += task.points;
    else score.points += points;
    if (points === null && task.kind === "WRITTEN" && answersAreIn) score.toMarkCount += 1;
    score.late ||= isLate(work, marking);
    if (isDone(work)) doneCount += 1;
  }
  const settled = { pendingPoints: 0, toMarkCount: 0 };
  if (submission.excused)
    return { ...score, ...settled, status: "EXCUSED", points: 0, possiblePoints: 0 };
  const isComplete =
    doneCount === assignment.tasks.length && (answersAreIn || !assignment.tasks.some(isQuestion));
  // Or a press of the button, a week late, would hide that all the work is missing.
  const handedInMs = submission.handedInMs ?? Infinity;
  const isEmptyAndLate = doneCount === 0 && handedInMs > (assignment.dueMs ?? Infinity);
  const isIn = (submission.handedInMs !== null && !isEmptyAndLate) || isComplete;
  const status = isIn ? "HANDED_IN" : doneCount > 0 ? "STARTED" : "NOT_STARTED";
  const { overridePoints } = submission;
  return {
    ...score,
    ...(overridePoints !== null && { ...settled, points: overridePoints }),
    status,
  };
}
