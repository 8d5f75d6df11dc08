import {
  NO_SUBMISSION,
  NO_WORK,
  scoreOf,
  type Marking,
  type Score,
  type Submission,
  type Work,
} from "@/lib/domain/coursework/score";
import { run, type Db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Assignment } from "./assignment";

export interface StoredWork extends Work {
  text: string;
  comment: string;
  revision: number;
}

export interface StoredSubmission extends Submission {
  comment: string;
}

const BLANK_WORK: StoredWork = { ...NO_WORK, text: "", comment: "", revision: 0 };
const BLANK_SUBMISSION: StoredSubmission = { ...NO_SUBMISSION, comment: "" };

const text = (column: string): string => `CASE WHEN $3 THEN ${column} ELSE '' END AS ${column}`;

const WORK = {
  name: "read-work",
  text: `SELECT "taskId" AS key, "userId", earned::text, choice, revision, "keyShown", w.points,
           round(date_part('epoch', "answeredAt") * 1000) AS "answeredMs", ${text("text")}, ${text("comment")}
         FROM "Work" w JOIN "Task" t ON t.id = "taskId"
         WHERE t."assignmentId" = ANY($1::text[]) AND "userId" = ANY($2::text[])`,
};
const SUBMISSIONS = {
  name: "read-submissions",
  text: `SELECT "assignmentId" AS key, "userId", excused, "lateAccepted", "overridePoints",
           round(date_part('epoch', "handedInAt") * 1000) AS "handedInMs", ${text("comment")}
         FROM "Submission" WHERE "assignmentId" = ANY($1::text[]) AND "userId" = ANY($2::text[])`,
};

type Keyed<Row> = Row & { key: string; userId: string };

function index<Row>(rows: readonly Keyed<Row>[]): Map<string, Map<string, Row>> {
  const byUser = new Map<string, Map<string, Row>>();
  for (const row of rows)
    byUser.set(row.userId, (byUser.get(row.userId) ?? new Map<string, Row>()).set(row.key, row));
  return byUser;
}

/** What one pupil has on one assignment, as somebody may know it. */
export interface WorkRecord extends Marking {
  assignment: Assignment;
  submission: StoredSubmission;
  workOn: (task: { id: string }) => StoredWork;
}

export type Records = (assignment: Assignment, userId: string) => WorkRecord;

interface Reading {
  knowsKeys: boolean;
  /** A gradebook needs no answers or comments, which are most of the bytes. */
  withTexts: boolean;
  tx?: Db;
}

export async function readRecords(
  assignments: readonly Assignment[],
  userIds: readonly string[],
  { knowsKeys, withTexts, tx }: Reading,
): Promise<Records> {
  const values = [assignments.map(({ id }) => id), userIds, withTexts];
  const work = index<StoredWork>(await run(WORK, values, tx));
  const submissions = index<StoredSubmission>(await run(SUBMISSIONS, values, tx));
  const nowMs = clock.nowMs();
  return (assignment, userId) => ({
    assignment,
    nowMs,
    knowsKeys,
    submission: submissions.get(userId)?.get(assignment.id) ?? BLANK_SUBMISSION,
    workOn: ({ id }) => work.get(userId)?.get(id) ?? BLANK_WORK,
  });
}

export function scoreIn(record: WorkRecord): Score {
  return scoreOf(record, record.workOn);
}
