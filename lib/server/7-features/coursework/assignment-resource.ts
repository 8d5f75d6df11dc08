import {
  changeAssignmentContract,
  deleteAssignmentContract,
  getAssignmentContract,
  type AssignmentResource,
  type TaskResource,
} from "@/lib/contract/assignments";
import { getGameContract } from "@/lib/contract/games";
import { hrefOf } from "@/lib/contract/route-contract";
import { getSubmissionContract, listSubmissionsContract } from "@/lib/contract/submissions";
import { isPastDue } from "@/lib/domain/coursework/score";
import { isQuestion, type Task } from "@/lib/domain/coursework/task";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { mayCall } from "@/lib/server/2-callers/caller";
import { hasOpened, type Assignment } from "./assignment";
import type { Course } from "./coursework-access";
import { currentRecords } from "./current-records";
import { scoreIn } from "./records";
import { describeTask } from "./task-words";

export function instantText(timeMs: number | null): string | null {
  return timeMs === null ? null : new Date(timeMs).toISOString();
}

/** It names what a pupil may see, so that a new secret term stays secret. */
export function withoutKey(task: Task): Omit<TaskResource, "description"> {
  if (!isQuestion(task)) return task;
  const { id, kind, points, question } = task;
  return { id, kind, points, question, ...("options" in task && { options: task.options }) };
}

function phaseOf(assignment: Assignment): AssignmentResource["phase"] {
  if (!hasOpened(assignment)) return "UPCOMING";
  return isPastDue({ assignment, nowMs: clock.nowMs() }) ? "PAST_DUE" : "OPEN";
}

export async function describeAssignments(
  course: Course,
  assignments: readonly Assignment[],
  t: Translator,
): Promise<AssignmentResource[]> {
  const { caller, hosts, own } = course;
  const records =
    own && (await currentRecords(course, assignments, [own.userId], { withTexts: true }));
  return assignments.map((assignment) => {
    const { id, gameId, title, instructions, acceptsLate, showKeys, tasks } = assignment;
    const record = records && hasOpened(assignment) ? records(assignment, own.userId) : null;
    const self = hrefOf(getAssignmentContract, { id });
    return {
      ...{ id, gameId, title, instructions, acceptsLate, showKeys },
      openDate: instantText(assignment.opensMs),
      dueDate: instantText(assignment.dueMs),
      phase: phaseOf(assignment),
      possiblePoints: tasks.reduce((total, { points }) => total + points, 0),
      tasks: tasks.map((task) => ({
        ...(hosts ? task : withoutKey(task)),
        description: describeTask(task, t),
      })),
      score: record && scoreIn(record),
      feedback: record && {
        comment: record.submission.comment,
        taskCommentCount: tasks.filter((task) => record.workOn(task).comment).length,
      },
      links: linksOf(self, {
        game: hrefOf(getGameContract, { id: gameId }),
        submission: own && hrefOf(getSubmissionContract, { id, userId: own.userId }),
        submissions: hosts && hrefOf(listSubmissionsContract, { id }),
        edit: hosts && mayCall(caller, changeAssignmentContract) && self,
        delete: hosts && mayCall(caller, deleteAssignmentContract) && self,
      }),
    };
  });
}
