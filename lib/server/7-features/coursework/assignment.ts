import type { Term } from "@/lib/domain/coursework/check-task";
import type { Moment } from "@/lib/domain/coursework/stances";
import type { CheckedTerms, QuestionTerms, Task } from "@/lib/domain/coursework/task";
import { dayOf, endOfDay } from "@/lib/domain/time/time";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Game } from "@/lib/server/3-games/game";
import { gameTimeMs } from "@/lib/server/3-games/game-clock";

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

/** Until a step has noted the day, the replay's clock still stands where it stood then. */
function momentOf(game: Game, wallMs: number | null, day: Date | null): Required<Moment> | null {
  if (wallMs === null || wallMs >= clock.nowMs()) return null;
  if (game.clockDate === null) return { wallMs, timeMs: wallMs };
  return { wallMs, timeMs: day ? endOfDay(dayOf(day.getTime())) : gameTimeMs(game) };
}

export function termOf({ opensMs, openedOn, dueMs, dueOn }: Assignment, game: Game): Term {
  return {
    opens: momentOf(game, opensMs === null ? null : opensMs - 1, openedOn),
    due: momentOf(game, dueMs, dueOn),
  };
}
