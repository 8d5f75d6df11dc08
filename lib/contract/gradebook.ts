import * as z from "zod";
import { scoreSchema } from "./assignments";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

export const studentFields = {
  userId: z.string(),
  /** Of a pupil: the name on the class list, whatever they call themselves. */
  fullName: z.string().nullable(),
  namesake: z.boolean(),
  section: z.string().nullable(),
};

export const studentQuery = z.object({
  ...pagingParams(["fullName", "section"]),
  section: sectionParam,
});
export type StudentQuery = z.infer<typeof studentQuery>;

const gradebookScoreSchema = scoreSchema.extend({
  assignmentId: z.string(),
  /** A host has given the total, or a mark for every task. */
  marked: z.boolean(),
});
export type GradebookScore = z.infer<typeof gradebookScoreSchema>;

const gradebookRowSchema = z.object({
  ...studentFields,
  /** Over the assignments that have opened, but for those that they are excused from. */
  points: z.number(),
  possiblePoints: z.number(),
  pendingPoints: z.number(),
  /** One for each assignment that has opened, in the order of their list. */
  scores: z.array(gradebookScoreSchema),
});
export type GradebookRow = z.infer<typeof gradebookRowSchema>;

export const getGradebookContract = defineRoute({
  method: "GET",
  path: "/games/{id}/gradebook",
  summary: "List each player's points. A player gets their own row",
  access: "member",
  query: studentQuery,
  response: pageSchema(gradebookRowSchema),
});

const overviewRowSchema = z.object({
  ...studentFields,
  /** Ever, on any device. */
  hasSignedIn: z.boolean(),
  /** In this game: they, or their team. */
  hasTraded: z.boolean(),
  /** From the class list. */
  schoolId: z.string().nullable(),
  schoolEmail: z.string().nullable(),
  /** Both are null, because only the teacher who made the account and admins may see them. */
  detailsWithheld: z.boolean(),
});
export type OverviewRow = z.infer<typeof overviewRowSchema>;

export const getOverviewContract = defineRoute({
  method: "GET",
  path: "/games/{id}/overview",
  summary: "List who has signed in and traded, with their school's id and email, as a host",
  access: "member",
  query: studentQuery,
  response: pageSchema(overviewRowSchema),
});
