import * as z from "zod";
import { SUBMISSION_STATUSES } from "@/lib/domain/coursework/score";
import { TASK_KINDS, TERM_NAMES, TERMS_OF } from "@/lib/domain/coursework/task";
import {
  FIRST_DAY,
  instantSchema,
  LAST_DAY,
  lineOfText,
  linksSchema,
  referenceSchema,
} from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_ASSIGNMENTS = 100;
export const MAX_TASKS = 30;
export const MAX_TASK_POINTS = 1_000;
export const MAX_TITLE_LENGTH = 120;
export const MAX_INSTRUCTIONS_LENGTH = 10_000;
export const MAX_QUESTION_LENGTH = 1_000;
export const MAX_OPTIONS = 8;
export const MAX_OPTION_LENGTH = 200;

/** Text in which a user may break lines. */
export function paragraphs(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength)
    .regex(/^(?:\P{Cc}|[\t\n\r])*$/u, { error: "error.field.controlCharacters" });
}

/** On the wall clock. A day stands for its start or end in UTC. */
function wallTime(timeOfDay: string): z.ZodType<string, string> {
  return z
    .union([z.iso.datetime({ offset: true }), z.iso.date()], { error: "error.field.wallTime" })
    .refine((text) => text >= FIRST_DAY && text.slice(0, 10) <= LAST_DAY, violation("wallTime"))
    .transform((text) => new Date(text.includes("T") ? text : text + timeOfDay).toISOString());
}

const taskTerms = {
  count: z.int().min(1).max(100).optional(),
  percent: z.int().min(1).max(100).optional(),
  /** Calendar days on the game's clock. */
  days: z.int().min(1).max(20_000).optional(),
  /** The least characters of each reason. */
  length: z.int().min(1).max(400).optional(),
  question: paragraphs(MAX_QUESTION_LENGTH).trim().min(1).optional(),
  /** Only hosts ever see them. */
  markingNotes: paragraphs(MAX_QUESTION_LENGTH).trim().optional(),
  options: z.array(lineOfText(MAX_OPTION_LENGTH).min(1)).min(2).max(MAX_OPTIONS).optional(),
  /** From 0. A pupil finds this and the explanation in their submission, once they may know. */
  correctOption: z
    .int()
    .min(0)
    .max(MAX_OPTIONS - 1)
    .optional(),
  explanation: paragraphs(MAX_QUESTION_LENGTH).trim().optional(),
};

const taskInput = z
  .strictObject({
    /** In a change: the task that this one continues, with its answers and marks. */
    id: referenceSchema.optional(),
    kind: z.enum(TASK_KINDS),
    points: z.int().min(0).max(MAX_TASK_POINTS),
    ...taskTerms,
    /** Ignored, so that a task can be sent back as it was read. */
    description: z.string().max(MAX_QUESTION_LENGTH).optional(),
  })
  .superRefine((task, context) => {
    const report = (name: string, fault: string, values = {}): void => {
      context.addIssue({ code: "custom", path: [name], ...violation(fault, values) });
    };
    for (const name of TERM_NAMES) {
      const need = TERMS_OF[task.kind][name];
      if (task[name] === undefined ? need === "required" : !need)
        report(name, need ? "required" : "notOfThisTask");
    }
    const max = (task.options?.length ?? MAX_OPTIONS) - 1;
    if ((task.correctOption ?? 0) > max) report("correctOption", "atMost", { max });
  });
export type TaskInput = z.infer<typeof taskInput>;

const taskSchema = z.object({
  id: z.string(),
  kind: z.enum(TASK_KINDS),
  points: z.int(),
  ...taskTerms,
  /** What to do, in the caller's language; or the question. */
  description: z.string(),
});
export type TaskResource = z.infer<typeof taskSchema>;

export const scoreSchema = z.object({
  status: z.enum(SUBMISSION_STATUSES),
  points: z.number(),
  /** 0 for one who is excused. */
  possiblePoints: z.number(),
  /** Those of answers that wait for a mark or, for a pupil, for their key. */
  pendingPoints: z.number(),
  /** Written answers that are handed in or past due, and have no mark. */
  toMarkCount: z.int(),
  /** Some of it was done after the due date. */
  late: z.boolean(),
});

const assignmentSchema = z.object({
  id: z.string(),
  gameId: z.string(),
  title: z.string(),
  /** Plain text. */
  instructions: z.string(),
  /** Both are on the wall clock. Until it opens, only hosts know of it. */
  openDate: instantSchema.nullable(),
  dueDate: instantSchema.nullable(),
  phase: z.enum(["UPCOMING", "OPEN", "PAST_DUE"]),
  /** Late work counts for everybody. */
  acceptsLate: z.boolean(),
  /** Those who have handed in see the keys without waiting for the due date. */
  showKeys: z.boolean(),
  possiblePoints: z.int(),
  tasks: z.array(taskSchema),
  /** The caller's own, if they play and it has opened. */
  score: scoreSchema.nullable(),
  /** With a score: the hosts' comment on the whole, and how many of its tasks have one. */
  feedback: z.object({ comment: z.string(), taskCommentCount: z.int() }).nullable(),
  links: linksSchema,
});
export type AssignmentResource = z.infer<typeof assignmentSchema>;

const assignmentFields = z.strictObject({
  title: lineOfText(MAX_TITLE_LENGTH).min(1),
  instructions: paragraphs(MAX_INSTRUCTIONS_LENGTH).trim().optional(),
  openDate: wallTime("T00:00:00.000Z").nullable().optional(),
  dueDate: wallTime("T23:59:59.999Z").nullable().optional(),
  acceptsLate: z.boolean().optional(),
  showKeys: z.boolean().optional(),
  tasks: z.array(taskInput).min(1).max(MAX_TASKS),
});
export type NewAssignment = z.infer<typeof assignmentFields>;

const assignmentChange = assignmentFields.partial().extend({
  /** Needed to drop a task that has answers or a host's marks. */
  discardWork: z.boolean().optional(),
});
export type AssignmentChange = z.infer<typeof assignmentChange>;

const VOLATILE = ["phase", "score", "feedback"];

export const listAssignmentsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/assignments",
  summary: "List a game's assignments: all for its hosts, and the opened ones for its players",
  access: "member",
  query: z.object(pagingParams(["dueDate"])),
  response: pageSchema(assignmentSchema),
});
export const createAssignmentContract = defineRoute({
  method: "POST",
  path: "/games/{id}/assignments",
  summary: "Set an assignment, as a host",
  access: "member",
  body: assignmentFields,
  response: assignmentSchema,
  volatile: VOLATILE,
  statuses: [201],
});
export const getAssignmentContract = defineRoute({
  method: "GET",
  path: "/assignments/{id}",
  summary: "Read an assignment",
  access: "member",
  response: assignmentSchema,
  volatile: VOLATILE,
});
export const changeAssignmentContract = defineRoute({
  method: "PATCH",
  path: "/assignments/{id}",
  summary: "Change an assignment, as a host. Tasks that keep their id keep their answers and marks",
  access: "member",
  body: assignmentChange,
  response: assignmentSchema,
  volatile: VOLATILE,
});
export const deleteAssignmentContract = defineRoute({
  method: "DELETE",
  path: "/assignments/{id}",
  summary: "Delete an assignment with all its answers and marks, as a host",
  access: "member",
});
