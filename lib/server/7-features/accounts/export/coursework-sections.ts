import type { CheckedTerms, QuestionTerms } from "@/lib/domain/coursework/task";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { getGame } from "@/lib/server/3-games/game";
import { hostedBy } from "@/lib/server/3-games/game-access";
import { withoutKey } from "../../coursework/assignment-resource";
import { checkTasks } from "../../coursework/check-tasks";
import { columns, type Section } from "./section";

const HEADING = { select: columns("gameId", "title", "opensAt") };

/** A host may mark, or move the opening, so a pupil can have rows on one that they may not see. */
function titleOf({ title, opensAt }: { title: string; opensAt: Date | null }): string | null {
  return opensAt && opensAt > clock.now() ? null : title;
}

/** Marks are otherwise stored only when somebody reads them. */
async function checkTasksOf(userId: string): Promise<void> {
  const where = { memberships: { some: { userId } }, assignments: { some: {} } };
  for (const { id } of await db().game.findMany({ where, select: { id: true } }))
    await checkTasks(await getGame(id), [userId]);
}

export const COURSEWORK_SECTIONS: Record<string, Section> = {
  async submissions({ userId }, page) {
    const rows = await db().submission.findMany({
      select: {
        ...columns("assignmentId", "handedInAt", "excused", "lateAccepted"),
        ...columns("overridePoints", "comment"),
        assignment: HEADING,
      },
      ...page({ userId }, "assignmentId"),
    });
    return rows.map(({ assignment, ...row }) => ({
      ...row,
      gameId: assignment.gameId,
      title: titleOf(assignment),
    }));
  },
  // `points` is a host's mark. What a choice has earned is not stored, and would give its key away.
  async work({ userId }, page) {
    await checkTasksOf(userId);
    const rows = await db().work.findMany({
      select: {
        ...columns("taskId", "earned", "text", "choice", "revision", "answeredAt", "keyShown"),
        ...columns("points", "comment"),
        task: { select: { ...columns("assignmentId", "points", "terms"), assignment: HEADING } },
      },
      ...page({ userId }, "taskId"),
    });
    return rows.map(({ task: { assignmentId, assignment, points, terms }, ...row }) => {
      const task = { ...(terms as CheckedTerms | QuestionTerms), id: row.taskId, points };
      const known = row.keyShown && task.kind === "MULTIPLE_CHOICE" ? task : withoutKey(task);
      return { ...row, assignmentId, task: titleOf(assignment) === null ? null : known };
    });
  },
  // Their pupils' answers and marks are about other people.
  async hostedAssignments({ userId }, page) {
    const rows = await db().assignment.findMany({
      select: {
        ...columns("sequence", "id", "gameId", "title", "instructions", "opensAt", "dueAt"),
        ...columns("acceptsLate", "showKeys"),
        tasks: { select: columns("id", "points", "terms"), orderBy: { place: "asc" } },
      },
      ...page({ game: hostedBy(userId) }, "sequence"),
    });
    return rows.map(({ tasks, ...row }) => ({
      ...row,
      tasks: tasks.map(({ terms, ...task }) => ({ ...task, ...(terms as object) })),
    }));
  },
};
