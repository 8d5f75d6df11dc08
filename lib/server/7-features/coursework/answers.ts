import type { AnswerInput, SubmissionResource, WorkResource } from "@/lib/contract/submissions";
import { violationAt } from "@/lib/contract/violations";
import { finalityOf, isPastDue } from "@/lib/domain/coursework/score";
import { isQuestion, type QuestionTerms, type Task } from "@/lib/domain/coursework/task";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { findAssignment, type Assignment } from "./assignment";
import {
  assignmentNotFound,
  getStudent,
  getVisibleAssignment,
  requireOwn,
} from "./coursework-access";
import { readRecords, type WorkRecord } from "./records";
import { toWorkResource } from "./submission-resource";
import {
  describeSubmission,
  getSubmission,
  lockSubmission,
  type SubmissionAddress,
} from "./submissions";

export interface TaskAddress extends SubmissionAddress {
  taskId: string;
}

/** Read under the submission's lock, since a host may just have dropped the task. */
export async function getTask(tx: Db, { id, taskId }: TaskAddress): Promise<[Assignment, Task]> {
  const assignment = await findAssignment(id, tx);
  if (!assignment) throw assignmentNotFound();
  const task = assignment.tasks.find((one) => one.id === taskId);
  if (!task) throw new ApiError(404, "task.not.found");
  return [assignment, task];
}

export async function getAnswer(
  caller: Caller,
  address: TaskAddress,
  t: Translator,
): Promise<WorkResource> {
  const { work } = await getSubmission(caller, address, t);
  const answer = work.find(({ taskId }) => taskId === address.taskId);
  if (!answer) throw new ApiError(404, "task.not.found");
  return answer;
}

function answerTo(
  task: QuestionTerms,
  { text, choice }: AnswerInput,
): { text: string; choice: number | null } {
  const [needed, other] = task.kind === "WRITTEN" ? ["text", "choice"] : ["choice", "text"];
  if ((task.kind === "WRITTEN" ? text : choice) === undefined)
    throw invalid(violationAt(needed, "required"));
  if (task.kind === "WRITTEN" ? typeof choice === "number" : text)
    throw invalid(violationAt(other, "notOfThisTask"));
  if (task.kind === "MULTIPLE_CHOICE" && (choice ?? 0) >= task.options.length)
    throw invalid(violationAt("choice", "atMost", { max: task.options.length - 1 }));
  return { text: text ?? "", choice: choice ?? null };
}

export async function saveAnswer(
  caller: Caller,
  address: TaskAddress,
  input: AnswerInput,
): Promise<WorkResource> {
  const course = await getVisibleAssignment(caller, address.id);
  const { userId } = requireOwn(course, address.userId);
  return inTransaction(async (tx) => {
    await lockSubmission(tx, address.id, userId);
    const [assignment, task] = await getTask(tx, address);
    if (!isQuestion(task)) throw new ApiError(409, "task.takes.no.answer");
    const answer = answerTo(task, input);
    // Or the key could be shown between this check and the write.
    await tx.$executeRaw`SELECT FROM "Work" WHERE "taskId" = ${task.id} AND "userId" = ${userId} FOR UPDATE`;
    const reading = { knowsKeys: course.hosts, withTexts: true, tx };
    const read = async (): Promise<WorkRecord> =>
      (await readRecords([assignment], [userId], reading))(assignment, userId);
    const before = await read();
    const work = before.workOn(task);
    // A repeat, after an answer that got lost on its way, is no conflict.
    if (work.text === answer.text && work.choice === answer.choice)
      return toWorkResource(task, before);
    const finality = finalityOf(task, work, before);
    if (finality)
      throw new ApiError(409, "answer.final", { cause: { key: `answer.final.${finality}` } });
    if ((input.revision ?? work.revision) !== work.revision)
      throw new ApiError(409, "answer.changed");
    const isBlank = answer.text.trim() === "" && answer.choice === null;
    const answeredAt = isBlank ? null : new Date(before.nowMs);
    const data = { ...answer, answeredAt, revision: work.revision + 1 };
    const key = { taskId: task.id, userId };
    await tx.work.upsert({
      where: { taskId_userId: key },
      create: { ...key, ...data },
      update: data,
    });
    return toWorkResource(task, await read());
  });
}

async function setHandedIn(
  assignmentId: string,
  userId: string,
  data: { handedInAt: Date | null; lateAccepted?: true },
): Promise<void> {
  await inTransaction(async (tx) => {
    await lockSubmission(tx, assignmentId, userId);
    await tx.submission.updateMany({
      where: { assignmentId, userId, ...(data.handedInAt && { handedInAt: null }) },
      data,
    });
  });
}

export async function handIn(
  caller: Caller,
  { id, userId }: SubmissionAddress,
  t: Translator,
): Promise<SubmissionResource> {
  const course = await getVisibleAssignment(caller, id);
  const student = requireOwn(course, userId);
  await setHandedIn(id, student.userId, { handedInAt: new Date(clock.nowMs()) });
  return describeSubmission(course, student, t);
}

export async function takeBack(
  caller: Caller,
  { id, userId }: SubmissionAddress,
  t: Translator,
): Promise<SubmissionResource> {
  const course = await getVisibleAssignment(caller, id);
  const student = await getStudent(course, userId);
  const isLate = isPastDue({ assignment: course.assignment, nowMs: clock.nowMs() });
  if (isLate && !course.hosts) throw new ApiError(409, "submission.past.due");
  // Or the due date would keep the answers as shut as they were.
  await setHandedIn(id, student.userId, {
    handedInAt: null,
    ...(isLate && { lateAccepted: true }),
  });
  return describeSubmission(course, student, t);
}
