import type { GradebookRow, GradebookScore, StudentQuery } from "@/lib/contract/gradebook";
import { sliceOf, type Slice } from "@/lib/server/1-runtime/answers/paging";
import type { Caller } from "@/lib/server/2-callers/caller";
import { openedAssignmentsOf, type Assignment } from "./assignment";
import { getCourse, type Course } from "./coursework-access";
import { currentRecords } from "./current-records";
import { scoreIn, type WorkRecord } from "./records";
import { pageOfStudents, type Student } from "./students";

function toScore(record: WorkRecord): GradebookScore {
  const { assignment, submission, workOn } = record;
  const marked =
    submission.overridePoints !== null ||
    assignment.tasks.every((task) => workOn(task).points !== null);
  return { assignmentId: assignment.id, marked, ...scoreIn(record) };
}

/** `opened` holds all the game's assignments that have opened. */
async function gradebookRows(
  course: Course,
  opened: readonly Assignment[],
  students: readonly Student[],
): Promise<GradebookRow[]> {
  const userIds = students.map(({ userId }) => userId);
  const records = await currentRecords(course, opened, userIds, { opened });
  return students.map((student) => {
    const scores = opened.map((assignment) => toScore(records(assignment, student.userId)));
    const total = (field: "points" | "possiblePoints" | "pendingPoints"): number =>
      scores.reduce((sum, score) => sum + score[field], 0);
    return {
      ...student,
      points: total("points"),
      possiblePoints: total("possiblePoints"),
      pendingPoints: total("pendingPoints"),
      scores,
    };
  });
}

export async function getGradebook(
  caller: Caller,
  gameId: string,
  query: StudentQuery,
): Promise<Slice<GradebookRow>> {
  const course = await getCourse(caller, gameId);
  const { items, total } = course.hosts
    ? await pageOfStudents(course.game, query)
    : sliceOf(course.own ? [course.own] : [], query);
  return { items: await gradebookRows(course, await openedAssignmentsOf(gameId), items), total };
}
