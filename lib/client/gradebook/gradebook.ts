import type { AssignmentResource } from "@/lib/contract/assignments";
import type { GradebookRow, GradebookScore, OverviewRow } from "@/lib/contract/gradebook";

export type Column = Pick<
  AssignmentResource,
  "id" | "gameId" | "title" | "phase" | "dueDate" | "possiblePoints"
>;

export type Pupil = GradebookRow & OverviewRow;

/** Each pupil has a score for each of the assignments, in their order. */
export interface Gradebook {
  assignments: Column[];
  pupils: Pupil[];
}

/** The lists are read apart, so what one of them lacks is left out until the next read. */
export function joinGradebook(
  all: readonly Column[],
  rows: readonly GradebookRow[],
  overview: readonly OverviewRow[],
): Gradebook {
  const scored = rows.map(({ scores }) => new Map(scores.map((one) => [one.assignmentId, one])));
  const assignments = all.filter(
    ({ id, phase }) => phase !== "UPCOMING" && scored.every((scores) => scores.has(id)),
  );
  const byUser = new Map(overview.map((row) => [row.userId, row]));
  const pupils = rows.flatMap((row, at) => {
    const scores = assignments.flatMap(({ id }) => scored[at]?.get(id) ?? []);
    const part = byUser.get(row.userId);
    return part ? [{ ...part, ...row, scores }] : [];
  });
  return { assignments, pupils };
}

export function isOutstanding({ status, marked }: GradebookScore): boolean {
  return status !== "HANDED_IN" && status !== "EXCUSED" && !marked;
}

/** Only the points of `MISSING` and `SCORED` are a grade. */
export type Standing = "EXCUSED" | "TO_MARK" | "NOT_YET" | "MISSING" | "SCORED";

export function standingOf(score: GradebookScore, { phase }: Column): Standing {
  if (score.status === "EXCUSED") return "EXCUSED";
  if (score.toMarkCount > 0) return "TO_MARK";
  // A draft of a written answer.
  if (score.pendingPoints > 0) return "NOT_YET";
  if (!isOutstanding(score)) return "SCORED";
  if (phase === "PAST_DUE") return "MISSING";
  return score.points > 0 ? "SCORED" : "NOT_YET";
}

/** With two decimals. Null where nothing was possible. */
export function percentOf(score: { points: number; possiblePoints: number }): string | null {
  const { points, possiblePoints } = score;
  return possiblePoints > 0 ? String(Math.round((points * 10_000) / possiblePoints) / 100) : null;
}
