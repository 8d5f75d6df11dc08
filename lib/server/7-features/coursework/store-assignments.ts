import {
  MAX_ASSIGNMENTS,
  type AssignmentChange,
  type NewAssignment,
  type TaskInput,
} from "@/lib/contract/assignments";
import { violationAt, type Violation } from "@/lib/contract/violations";
import { isChecked, TERM_NAMES, type Task, type TermName } from "@/lib/domain/coursework/task";
import { isTradable } from "@/lib/domain/prices/instrument";
import { isAllowed } from "@/lib/domain/trading/trade-limits";
import { ApiError, invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { newId } from "@/lib/server/1-runtime/process/new-id";
import type { Game } from "@/lib/server/3-games/game";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import type { Assignment } from "./assignment";
import { instantText } from "./assignment-resource";
import { heldKindOf } from "./evidence";

// In all of these `tx` must have locked or made the game.

/** Refuses a task that nobody could meet in this game. Those that are stored already may stay. */
export function requireFeasible(tasks: readonly TaskInput[], game: Game, feed: Feed): void {
  const allowed = new Set(game.allowedTickers);
  const kinds = [...feed.instruments.values(), ...(feed.bonds?.outstanding() ?? [])]
    .filter((one) => isTradable(one) && (allowed.size === 0 || isAllowed(allowed, one.id)))
    .map(heldKindOf);
  const industryCount = new Set(kinds.flatMap(({ industryId }) => industryId ?? [])).size;
  const faults = tasks.flatMap(({ id, kind, count = 0 }, place): Violation[] => {
    const at = `tasks.${String(place)}`;
    const lacks =
      (kind === "HOLD_FUND" && !kinds.some(({ isFund }) => isFund)) ||
      (kind === "HOLD_BONDS" && !kinds.some(({ isBonds }) => isBonds)) ||
      (kind === "HOLD_INDUSTRIES" && industryCount === 0) ||
      (kind === "SET_PLAN" && game.income === null);
    if (lacks) return id === undefined ? [violationAt(`${at}.kind`, "taskNotInGame")] : [];
    // Where a provider can add instruments, their number is no limit.
    const most = game.feed === "LIVE" && allowed.size === 0 ? Infinity : kinds.length;
    const max =
      kind === "HOLD_INDUSTRIES" ? industryCount : kind === "HOLD_POSITIONS" ? most : count;
    return count > max ? [violationAt(`${at}.count`, "atMost", { max })] : [];
  });
  if (faults.length > 0) throw invalid(...faults);
}

function requireInOrder(openDate?: string | null, dueDate?: string | null): void {
  if (openDate && dueDate && dueDate <= openDate)
    throw invalid(violationAt("dueDate", "dueBeforeOpening"));
}

function rowOf(
  { id = newId(), points, description: _, ...terms }: TaskInput,
  place: number,
): Prisma.TaskCreateManyAssignmentInput {
  return { id, place, points, terms };
}

export async function announceCoursework(tx: Db, gameId: string): Promise<void> {
  await publish(tx, { topic: `game:${gameId}`, kind: "game" });
}

/** Answers their ids. */
export async function addAssignments(
  tx: Db,
  gameId: string,
  assignments: readonly NewAssignment[],
): Promise<string[]> {
  if ((await tx.assignment.count({ where: { gameId } })) + assignments.length > MAX_ASSIGNMENTS)
    throw new ApiError(409, "assignment.too.many", { values: { max: MAX_ASSIGNMENTS } });
  const ids: string[] = [];
  for (const { openDate, dueDate, tasks, ...fields } of assignments) {
    requireInOrder(openDate, dueDate);
    const rows = tasks.map((task, place) => rowOf({ ...task, id: undefined }, place));
    const { id } = await tx.assignment.create({
      data: {
        ...{ ...fields, id: newId(), gameId, opensAt: openDate, dueAt: dueDate },
        tasks: { createMany: { data: rows } },
      },
    });
    ids.push(id);
  }
  await announceCoursework(tx, gameId);
  return ids;
}

/** What was earned on other terms cannot be judged again, so no deleted trade takes it away. */
async function fixMarks(tx: Db, tasks: readonly { id: string }[]): Promise<void> {
  await tx.work.updateMany({
    where: { taskId: { in: tasks.map(({ id }) => id) }, groundId: { not: null } },
    data: { groundId: null, groundCorrections: null },
  });
}

function hasOtherTerms(input: TaskInput, task: Task): boolean {
  const before: Partial<Record<TermName | "id", unknown>> = task;
  return isChecked(task) && TERM_NAMES.some((name) => input[name] !== before[name]);
}

/** Stored choices are places in the list, so it must stay as long. */
function continues(input: TaskInput, task: Task): boolean {
  if (input.kind !== task.kind) return false;
  return task.kind !== "MULTIPLE_CHOICE" || (input.options?.length ?? 0) >= task.options.length;
}

async function replaceTasks(
  tx: Db,
  { id: assignmentId, tasks }: Assignment,
  inputs: readonly TaskInput[],
  discardWork: boolean,
): Promise<void> {
  const stored = new Map(tasks.map((task) => [task.id, task]));
  const keptIds = new Set<string>();
  const reworded: Task[] = [];
  const rows = inputs.map((input, place) => {
    if (input.id === undefined) return rowOf(input, place);
    const task = stored.get(input.id);
    if (!task) throw invalid(violationAt(`tasks.${String(place)}.id`, "unknownTask"));
    stored.delete(task.id);
    if (continues(input, task)) keptIds.add(task.id);
    if (hasOtherTerms(input, task)) reworded.push(task);
    return rowOf({ ...input, id: keptIds.has(task.id) ? task.id : undefined }, place);
  });
  const dropped = { assignmentId, id: { notIn: [...keptIds] } };
  const written = [
    { answeredAt: { not: null } },
    { points: { not: null } },
    { comment: { not: "" } },
  ];
  const count = await tx.work.count({ where: { task: dropped, OR: written } });
  if (count > 0 && !discardWork)
    throw new ApiError(409, "assignment.work.would.go", { values: { count } });
  await tx.task.deleteMany({ where: dropped });
  await fixMarks(tx, reworded);
  for (const { id, ...data } of rows)
    await tx.task.upsert({ where: { id }, create: { id, assignmentId, ...data }, update: data });
}

export async function storeChange(
  tx: Db,
  assignment: Assignment,
  change: AssignmentChange,
): Promise<void> {
  const [opensBefore, dueBefore] = [instantText(assignment.opensMs), instantText(assignment.dueMs)];
  const { openDate = opensBefore, dueDate = dueBefore, tasks, discardWork, ...fields } = change;
  requireInOrder(openDate, dueDate);
  await tx.assignment.update({
    where: { id: assignment.id },
    data: { ...fields, opensAt: openDate, dueAt: dueDate },
  });
  const opensLater = (openDate ?? "") > (opensBefore ?? "");
  const dueSooner = dueDate !== null && (dueBefore === null || dueDate < dueBefore);
  if (opensLater || dueSooner) await fixMarks(tx, assignment.tasks);
  if (tasks) await replaceTasks(tx, assignment, tasks, discardWork ?? false);
  await announceCoursework(tx, assignment.gameId);
}
