import type { StudentQuery } from "@/lib/contract/gradebook";
import type { SubmissionResource } from "@/lib/contract/submissions";
import { checkTask } from "@/lib/domain/coursework/check-task";
import { isDone } from "@/lib/domain/coursework/score";
import { isChecked } from "@/lib/domain/coursework/task";
import { mapSlice, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { openFeed } from "@/lib/server/4-prices/market/open-feed";
import { loadPortfolios } from "@/lib/server/5-trading/load-portfolio";
import { hasOpened } from "./assignment";
import { findBounds } from "./bounds";
import {
  assignmentNotFound,
  getHostedAssignment,
  getStudent,
  getVisibleAssignment,
  type InCourse,
} from "./coursework-access";
import { currentRecords } from "./current-records";
import { evidenceOf } from "./evidence";
import type { WorkRecord } from "./records";
import { pageOfStudents, type Student } from "./students";
import { toSubmissionResource } from "./submission-resource";
import { describeMissing } from "./task-words";

export interface SubmissionAddress {
  id: string;
  userId: string;
}

/** By task id. */
async function findMissing(
  game: Game,
  userId: string,
  { assignment, workOn }: WorkRecord,
  t: Translator,
): Promise<Map<string, string>> {
  const unmet = assignment.tasks.filter(isChecked).filter((task) => !isDone(workOn(task)));
  if (unmet.length === 0 || !hasOpened(assignment)) return new Map();
  const played = await db().portfolio.findMany({
    where: {
      ...{ gameId: game.id, closedAt: null },
      OR: [{ userId }, { team: { members: { some: { userId } } } }],
    },
    select: { id: true },
  });
  const portfolios = await loadPortfolios(played.map(({ id }) => id));
  const [evidence] = await evidenceOf(portfolios, await openFeed(game));
  const bounds = (await findBounds(game, [assignment]))(assignment);
  return new Map(
    unmet.map((task) => [
      task.id,
      evidence
        ? describeMissing(task, checkTask(task, evidence, bounds).progress, t)
        : t("task.missing.team"),
    ]),
  );
}

export async function describeSubmission(
  course: InCourse,
  student: Student,
  t: Translator,
): Promise<SubmissionResource> {
  const { assignment, game } = course;
  const records = await currentRecords(course, [assignment], [student.userId], { withTexts: true });
  const record = records(assignment, student.userId);
  return toSubmissionResource(student, record, await findMissing(game, student.userId, record, t));
}

export async function getSubmission(
  caller: Caller,
  { id, userId }: SubmissionAddress,
  t: Translator,
): Promise<SubmissionResource> {
  const course = await getVisibleAssignment(caller, id);
  return describeSubmission(course, await getStudent(course, userId), t);
}

export async function listSubmissions(
  caller: Caller,
  id: string,
  query: StudentQuery,
): Promise<Slice<SubmissionResource>> {
  const course = await getHostedAssignment(caller, id);
  const students = await pageOfStudents(course.game, query);
  const userIds = students.items.map(({ userId }) => userId);
  const records = await currentRecords(course, [course.assignment], userIds, { withTexts: true });
  return mapSlice(students, (student) =>
    toSubmissionResource(student, records(course.assignment, student.userId)),
  );
}

export async function tellStudent(tx: Db, assignmentId: string, userId: string): Promise<void> {
  await publish(tx, { topic: `user:${userId}`, kind: "submission", id: assignmentId });
}

/** Nobody else changes this pupil's work on the assignment, or the assignment itself, until `tx` ends. */
export async function lockSubmission(tx: Db, assignmentId: string, userId: string): Promise<void> {
  const found = await tx.$executeRaw`SELECT FROM "Assignment" WHERE id = ${assignmentId} FOR SHARE`;
  if (found === 0) throw assignmentNotFound();
  await tx.$executeRaw`
    INSERT INTO "Submission" ("assignmentId", "userId") VALUES (${assignmentId}, ${userId})
    ON CONFLICT ("assignmentId", "userId") DO UPDATE SET excused = "Submission".excused`;
}
