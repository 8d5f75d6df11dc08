import * as z from "zod";
import { lineOfText, linksSchema, referenceSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { MAX_TEAM_SIZE } from "./team-rules";

export const MAX_TEAM_NAME_LENGTH = 80;

export const teamSchema = z.object({
  id: z.string(),
  gameId: z.string(),
  name: z.string(),
  portfolioId: z.string(),
  /** Null while it has no members. */
  captainId: z.string().nullable(),
  /** In the order in which they joined the game. */
  members: z.array(z.object({ userId: z.string(), fullName: z.string().nullable() })),
  links: linksSchema,
});
export type TeamResource = z.infer<typeof teamSchema>;

const newTeamSchema = z.strictObject({
  name: lineOfText(MAX_TEAM_NAME_LENGTH).min(1),
  /** Players of the game. The first is the captain. */
  memberIds: z.array(referenceSchema).max(MAX_TEAM_SIZE).default([]),
});
export type NewTeam = z.infer<typeof newTeamSchema>;

export const createTeamContract = defineRoute({
  method: "POST",
  path: "/games/{id}/teams",
  summary: "Form a team, with a portfolio of its own",
  access: "member",
  body: newTeamSchema,
  response: teamSchema,
  statuses: [201],
});
export const getTeamContract = defineRoute({
  method: "GET",
  path: "/teams/{id}",
  summary: "Read a team and its members",
  access: "member",
  response: teamSchema,
});
