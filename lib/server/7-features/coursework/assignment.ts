import type { CheckedTerms, QuestionTerms, Task } from "@/lib/domain/coursework/task";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";

const include = { tasks: { orderBy: { place: "asc" } } } as const;
type Row = Prisma.AssignmentGetPayload<{ include: typeof include }>;

export interface Assignment extends Omit<Row, "tasks" | "opensAt" | "dueAt" | "sequence"> {
  opensMs: number | null;
  dueMs: number | null;
  tasks: Task[];
}

function toAssignment({ tasks, opensAt, dueAt, sequence: _, ...row }: Row): Assignment {
  return {
    ...row,
    opensMs: opensAt?.getTime() ?? null,
    dueMs: dueAt?.getTime() ?? null,
    tasks: tasks.map(({ id, points, terms }) => ({
      ...(terms as CheckedTerms | QuestionTerms),
      id,
      points,
    })),
  };
}

export async function findAssignment(id: string, tx: Db = db()): Promise<Assignment | null> {
  const row = await tx.assignment.findUnique({ where: { id }, include });
  return row && toAssignment(row);
}

/** By due date, and last those that have none. */
export async function assignmentsOf(gameId: string, tx: Db = db()): Promise<Assignment[]> {
  const orderBy = [{ dueAt: "asc" }, { sequence: "asc" }] as const;
  const rows = await tx.assignment.findMany({ where: { gameId }, include, orderBy: [...orderBy] });
  return rows.map(toAssignment);
}

export function hasOpened({ opensMs }: Assignment): boolean {
  return opensMs === null || opensMs <= clock.nowMs();
}

export async function openedAssignmentsOf(gameId: string): Promise<Assignment[]> {
  return (await assignmentsOf(gameId)).filter(hasOpened);
}
