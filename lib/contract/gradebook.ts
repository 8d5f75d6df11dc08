import * as z from "zod";
import { scoreSchema } from "./assignments";
import { lineOfText, linksSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

export const studentFields = {
  userId: z.string(),
  fullName: z.string().nullable(),
  namesake: z.boolean(),
  section: z.string().nullable(),
};

export const studentQuery = z.object({
  ...pagingParams(["fullName", "section"]),
  section: lineOfText(100).optional(),
});
export type StudentQuery = z.infer<typeof studentQuery>;

const gradebookRowSchema = z.object({
  ...studentFields,
  /** Over the assignments that have opened, but for those that they are excused from. */
  points: z.number(),
  possiblePoints: z.number(),
  pendingPoints: z.number(),
  /** One for each assignment that has opened, in the order of their list. */
  scores: z.array(scoreSchema.extend({ assignmentId: z.string() })),
  links: linksSchema,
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
