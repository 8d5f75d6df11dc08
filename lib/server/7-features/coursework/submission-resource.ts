import { getAssignmentContract } from "@/lib/contract/assignments";
import { hrefOf } from "@/lib/contract/route-contract";
import {
  getSubmissionContract,
  type SubmissionResource,
  type WorkResource,
} from "@/lib/contract/submissions";
import { finalityOf, isDone, isLate, pointsFor } from "@/lib/domain/coursework/score";
import { isQuestion, type Task } from "@/lib/domain/coursework/task";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import { instantText } from "./assignment-resource";
import { scoreIn, type WorkRecord } from "./records";
import type { Student } from "./students";

export function toWorkResource(task: Task, record: WorkRecord, missing?: string): WorkResource {
  const work = record.workOn(task);
  const { comment, text, choice, revision } = work;
  const key = task.kind === "MULTIPLE_CHOICE" && (record.knowsKeys || work.keyShown) ? task : null;
  return {
    taskId: task.id,
    done: isDone(work),
    late: isLate(work, record),
    points: pointsFor(task, work, record),
    markedPoints: work.points,
    missing: missing ?? null,
    ...{ comment, text, choice, revision },
    answeredAt: instantText(work.answeredMs),
    final: isQuestion(task) ? finalityOf(task, work, record) : null,
    correctOption: key?.correctOption ?? null,
    explanation: key?.explanation ?? null,
  };
}

/** `missing` is by task id. */
export function toSubmissionResource(
  student: Student,
  record: WorkRecord,
  missing?: ReadonlyMap<string, string>,
): SubmissionResource {
  const { id, tasks } = record.assignment;
  const { excused, lateAccepted, overridePoints, comment, handedInMs } = record.submission;
  return {
    assignmentId: id,
    ...student,
    ...scoreIn(record),
    handedInAt: instantText(handedInMs),
    ...{ excused, lateAccepted, overridePoints, comment },
    work: tasks.map((task) => toWorkResource(task, record, missing?.get(task.id))),
    links: linksOf(hrefOf(getSubmissionContract, { id, userId: student.userId }), {
      assignment: hrefOf(getAssignmentContract, { id }),
    }),
  };
}
