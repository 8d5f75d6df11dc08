import * as z from "zod";
import type { AssignmentResource, TaskResource } from "@/lib/contract/assignments";
import { TASK_KINDS, TERM_NAMES, TERMS_OF, type TaskKind } from "@/lib/domain/coursework/task";
import { MINUTE_MS } from "@/lib/domain/time/time";

export const NUMBER_TERMS = ["count", "percent", "days", "length"] as const;
const DAYS_TO_DUE = 7;

const taskValuesSchema = z.object({
  /** Tells tasks apart while they are moved. */
  key: z.string(),
  id: z.string().optional(),
  /** Pupils may have chosen among so many of its first options. */
  storedOptionCount: z.int(),
  kind: z.enum(TASK_KINDS),
  points: z.string(),
  count: z.string(),
  percent: z.string(),
  days: z.string(),
  length: z.string(),
  question: z.string(),
  markingNotes: z.string(),
  options: z.array(z.string()),
  correctOption: z.int().optional(),
  explanation: z.string(),
});
export type TaskValues = z.infer<typeof taskValuesSchema>;

const valuesSchema = z.object({
  title: z.string(),
  instructions: z.string(),
  /** In local time, as a `datetime-local` field holds them. */
  openDate: z.string(),
  dueDate: z.string(),
  acceptsLate: z.boolean(),
  showKeys: z.boolean(),
  tasks: z.array(taskValuesSchema),
});
/** An assignment as it is typed. */
export type AssignmentValues = z.infer<typeof valuesSchema>;

export const editsSchema = valuesSchema.partial();
export type Edits = z.infer<typeof editsSchema>;

type Terms = Omit<TaskResource, "id" | "description">;

const DEFAULTS: Readonly<Record<TaskKind, Omit<Terms, "kind">>> = {
  HOLD_POSITIONS: { points: 10, count: 5 },
  HOLD_INDUSTRIES: { points: 10, count: 3 },
  KEEP_BELOW_SHARE: { points: 10, percent: 25 },
  HOLD_FUND: { points: 5 },
  HOLD_BONDS: { points: 5 },
  STAY_INVESTED: { points: 10, percent: 80, days: 5 },
  USE_LIMIT_ORDER: { points: 5 },
  USE_STOP_ORDER: { points: 5 },
  SET_PLAN: { points: 5 },
  GIVE_REASONS: { points: 10, count: 3, length: 40 },
  WRITTEN: { points: 10 },
  MULTIPLE_CHOICE: { points: 2, options: ["", "", ""] },
};

function typed(task: Terms): Omit<TaskValues, "key" | "storedOptionCount"> {
  const { kind, correctOption, options = [] } = task;
  const { question = "", markingNotes = "", explanation = "" } = task;
  const text = (value?: number): string => String(value ?? "");
  return {
    ...{ kind, question, markingNotes, options, correctOption, explanation },
    ...{ points: text(task.points), count: text(task.count), percent: text(task.percent) },
    ...{ days: text(task.days), length: text(task.length) },
  };
}

export function newTask(kind: TaskKind, key: string): TaskValues {
  return { ...typed({ kind, ...DEFAULTS[kind] }), key, storedOptionCount: 0 };
}

function localTime(date: Date): string {
  const shifted = new Date(date.getTime() - date.getTimezoneOffset() * MINUTE_MS);
  return shifted.toISOString().slice(0, "2027-03-01T16:00".length);
}

export function newValues(now: Date): AssignmentValues {
  const due = new Date(now.getFullYear(), now.getMonth(), now.getDate() + DAYS_TO_DUE, 23, 59);
  return {
    ...{ title: "", instructions: "", openDate: "", dueDate: localTime(due) },
    ...{ acceptsLate: false, showKeys: false, tasks: [] },
  };
}

export function storedValues(assignment: AssignmentResource): AssignmentValues {
  const { title, instructions, openDate, dueDate, acceptsLate, showKeys } = assignment;
  return {
    ...{ title, instructions, acceptsLate, showKeys },
    openDate: openDate ? localTime(new Date(openDate)) : "",
    dueDate: dueDate ? localTime(new Date(dueDate)) : "",
    tasks: assignment.tasks.map((task) => ({
      ...typed(task),
      ...{ key: task.id, id: task.id, storedOptionCount: task.options?.length ?? 0 },
    })),
  };
}

/** A stored choice is a place in the list, so without one of its options the task is a new one. */
export function withoutOption(task: TaskValues, place: number): TaskValues {
  const { correctOption = place } = task;
  return {
    ...task,
    ...(place < task.storedOptionCount && { id: undefined, storedOptionCount: 0 }),
    options: task.options.filter((_, at) => at !== place),
    correctOption:
      correctOption === place ? undefined : correctOption - Number(correctOption > place),
  };
}

/** What is no number stays text, for the contract to refuse. */
function numberOf(text: string): number | string | undefined {
  if (text.trim() === "") return undefined;
  return /^\s*-?\d+([.,]\d\d?)?\s*$/.test(text) ? Number(text.replace(",", ".")) : text;
}

export function instantOf(local: string): string | null {
  const date = new Date(local);
  return Number.isNaN(date.getTime()) ? local || null : date.toISOString();
}

function taskInputOf(task: TaskValues, storedIds: readonly string[]): object {
  const terms = TERM_NAMES.filter((name) => TERMS_OF[task.kind][name]).map(
    (name): [string, unknown] => {
      const numeric = NUMBER_TERMS.find((one) => one === name);
      return [name, numeric ? numberOf(task[numeric]) : task[name]];
    },
  );
  // Another host may have dropped it meanwhile.
  const id = storedIds.find((one) => one === task.id);
  return { id, kind: task.kind, points: numberOf(task.points), ...Object.fromEntries(terms) };
}

/** A request's body, not yet checked, of the fields that are there. */
export function inputOf(edits: Edits, storedIds: readonly string[]): object {
  const { openDate, dueDate, tasks, ...fields } = edits;
  return {
    ...fields,
    ...(openDate !== undefined && { openDate: instantOf(openDate) }),
    ...(dueDate !== undefined && { dueDate: instantOf(dueDate) }),
    ...(tasks && { tasks: tasks.map((task) => taskInputOf(task, storedIds)) }),
  };
}
