import * as z from "zod";
import { MAX_OPTIONS, MAX_TASK_POINTS, MAX_TASKS, paragraphs, scoreSchema } from "./assignments";
import { instantSchema, linksSchema } from "./fields";
import { studentFields, studentQuery } from "./gradebook";
import { pageSchema } from "./paging";
import { defineRoute } from "./route-contract";

export const MAX_ANSWER_LENGTH = 10_000;
export const MAX_FEEDBACK_LENGTH = 2_000;

/** Halves add up exactly. */
function markInput(max: number): z.ZodNullable<z.ZodNumber> {
  return z.number().min(0).max(max).multipleOf(0.5, "error.field.halfPoints").nullable();
}

const workSchema = z.object({
  taskId: z.string(),
  /** Met, or answered. */
  done: z.boolean(),
  late: z.boolean(),
  /** What it counts. Null while it waits for a mark or, for its pupil, for the key. */
  points: z.number().nullable(),
  /** A host's mark and comment. */
  markedPoints: z.number().nullable(),
  comment: z.string(),
  /** Of a checked task that is not met, in the caller's language. Lists leave it null. */
  missing: z.string().nullable(),
  text: z.string(),
  choice: z.int().nullable(),
  /** How often its answer has been saved. */
  revision: z.int(),
  answeredAt: instantSchema.nullable(),
  /** Why its answer can no longer be changed. */
  final: z.enum(["HANDED_IN", "MARKED", "KEY_SHOWN", "PAST_DUE"]).nullable(),
  /** Null until the caller may know them. */
  correctOption: z.int().nullable(),
  explanation: z.string().nullable(),
});
export type WorkResource = z.infer<typeof workSchema>;

const submissionSchema = z.object({
  assignmentId: z.string(),
  ...studentFields,
  ...scoreSchema.shape,
  handedInAt: instantSchema.nullable(),
  excused: z.boolean(),
  lateAccepted: z.boolean(),
  /** A host's total, in place of the tasks' sum. */
  overridePoints: z.number().nullable(),
  comment: z.string(),
  /** In the order of the tasks. */
  work: z.array(workSchema),
  links: linksSchema,
});
export type SubmissionResource = z.infer<typeof submissionSchema>;

const answerInput = z.strictObject({
  text: paragraphs(MAX_ANSWER_LENGTH).optional(),
  /** From 0. Null takes it back. */
  choice: z
    .int()
    .min(0)
    .max(MAX_OPTIONS - 1)
    .nullable()
    .optional(),
  /** The one that was edited. If another device has saved since, the answer is a 409. */
  revision: z.int().min(0).optional(),
});
export type AnswerInput = z.infer<typeof answerInput>;

const markChange = z.strictObject({
  /** Null takes the mark back. It may exceed the task's points, as a bonus. */
  points: markInput(MAX_TASK_POINTS).optional(),
  comment: paragraphs(MAX_FEEDBACK_LENGTH).optional(),
});
export type MarkChange = z.infer<typeof markChange>;

const submissionChange = z.strictObject({
  excused: z.boolean().optional(),
  lateAccepted: z.boolean().optional(),
  overridePoints: markInput(MAX_TASK_POINTS * MAX_TASKS).optional(),
  comment: paragraphs(MAX_FEEDBACK_LENGTH).optional(),
});
export type SubmissionChange = z.infer<typeof submissionChange>;

export const listSubmissionsContract = defineRoute({
  method: "GET",
  path: "/assignments/{id}/submissions",
  summary: "List every player's work on an assignment, as a host",
  access: "member",
  query: studentQuery,
  response: pageSchema(submissionSchema),
});
export const getSubmissionContract = defineRoute({
  method: "GET",
  path: "/assignments/{id}/submissions/{userId}",
  summary: "Read one player's work, as that player or a host",
  access: "member",
  response: submissionSchema,
});
export const changeSubmissionContract = defineRoute({
  method: "PATCH",
  path: "/assignments/{id}/submissions/{userId}",
  summary: "Excuse a player, accept their late work or override their total, as a host",
  access: "member",
  body: submissionChange,
  response: submissionSchema,
});
export const saveAnswerContract = defineRoute({
  method: "PUT",
  path: "/assignments/{id}/submissions/{userId}/answers/{taskId}",
  summary: "Save one's own answer to a question",
  access: "member",
  body: answerInput,
  response: workSchema,
});
export const markTaskContract = defineRoute({
  method: "PATCH",
  path: "/assignments/{id}/submissions/{userId}/marks/{taskId}",
  summary: "Mark or comment on a player's task, as a host",
  access: "member",
  body: markChange,
  response: submissionSchema,
});
export const handInContract = defineRoute({
  method: "PUT",
  path: "/assignments/{id}/submissions/{userId}/hand-in",
  summary: "Hand in one's own answers",
  access: "member",
  response: submissionSchema,
});
export const takeBackContract = defineRoute({
  method: "DELETE",
  path: "/assignments/{id}/submissions/{userId}/hand-in",
  summary:
    "Reopen answers that were handed in: one's own until the due date, or anybody's as a host",
  access: "member",
  response: submissionSchema,
});
