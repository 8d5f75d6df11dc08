import * as z from "zod";
import { commentContract, commentSchema } from "./activity";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

/** A thread keeps its newest. */
export const MAX_TEAM_MESSAGES = 5_000;

const teamMessageSchema = commentSchema
  .omit({ targetActionId: true })
  .extend({ teamId: z.string() });
export type TeamMessageResource = z.infer<typeof teamMessageSchema>;

export const listTeamMessagesContract = defineRoute({
  method: "GET",
  path: "/teams/{id}/messages",
  summary: "Read a team's thread, newest first",
  access: "member",
  query: z.object(pagingParams(["date"], "desc")),
  response: pageSchema(teamMessageSchema),
});
export const writeTeamMessageContract = defineRoute({
  method: "POST",
  path: "/teams/{id}/messages",
  summary: "Write in the thread of the caller's team",
  access: "member",
  body: commentContract.body.pick({ text: true }),
  response: teamMessageSchema,
  statuses: [201],
});
export const getTeamMessageContract = defineRoute({
  method: "GET",
  path: "/teams/{id}/messages/{messageId}",
  summary: "Read a message of a team's thread",
  access: "member",
  response: teamMessageSchema,
});
export const deleteTeamMessageContract = defineRoute({
  method: "DELETE",
  path: "/teams/{id}/messages/{messageId}",
  summary: "Remove a message, as its author, a host of its game or an admin",
  access: "member",
});
