import type { MarkChange, SubmissionChange, SubmissionResource } from "@/lib/contract/submissions";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getTask, type TaskAddress } from "./answers";
import { getHostedAssignment, getStudent } from "./coursework-access";
import {
  describeSubmission,
  lockSubmission,
  tellStudent,
  type SubmissionAddress,
} from "./submissions";

async function changeAsHost(
  caller: Caller,
  address: SubmissionAddress,
  t: Translator,
  change: (tx: Db, userId: string) => Promise<unknown>,
): Promise<SubmissionResource> {
  const course = await getHostedAssignment(caller, address.id);
  const student = await getStudent(course, address.userId);
  if (caller.pupil && student.userId === caller.id) throw new ApiError(403, "submission.own.mark");
  await inTransaction(async (tx) => {
    await lockSubmission(tx, address.id, student.userId);
    await change(tx, student.userId);
    await tellStudent(tx, address.id, student.userId);
  });
  return describeSubmission(course, student, t);
}

export function markTask(
  caller: Caller,
  address: TaskAddress,
  mark: MarkChange,
  t: Translator,
): Promise<SubmissionResource> {
  return changeAsHost(caller, address, t, async (tx, userId) => {
    const [, task] = await getTask(tx, address);
    const key = { taskId: task.id, userId };
    await tx.work.createMany({ data: key, skipDuplicates: true });
    await tx.work.updateMany({ where: key, data: mark });
  });
}

export function changeSubmission(
  caller: Caller,
  address: SubmissionAddress,
  data: SubmissionChange,
  t: Translator,
): Promise<SubmissionResource> {
  return changeAsHost(caller, address, t, (tx, userId) =>
    tx.submission.updateMany({ where: { assignmentId: address.id, userId }, data }),
  );
}
