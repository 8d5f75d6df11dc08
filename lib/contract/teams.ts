import * as z from "zod";
import { lineOfText, linksSchema, referenceSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { MAX_TEAM_NAME_LENGTH, MAX_TEAM_SIZE } from "./team-rules";

const teamNameSchema = lineOfText(MAX_TEAM_NAME_LENGTH).min(1);

const teamPlayerSchema = z.object({ userId: z.string(), fullName: z.string().nullable() });
export type TeamPlayer = z.infer<typeof teamPlayerSchema>;

export const teamSchema = z.object({
  id: z.string(),
  gameId: z.string(),
  name: z.string(),
  portfolioId: z.string(),
  memberCount: z.int(),
  /** Null while it has no members, or they are hidden. */
  captainId: z.string().nullable(),
  /** In the order in which they joined the game. A public game hides them from other teams and onlookers. */
  members: z.array(teamPlayerSchema),
  /** Where players form the teams: what lets one in. Only its members and the hosts see it. */
  joinCode: z.string().nullable(),
  /** `edit`, `add`, `delete` and `leave` are there for those who may. */
  links: linksSchema,
});
export type TeamResource = z.infer<typeof teamSchema>;

const teamListSchema = z.object({
  /** By name. */
  content: z.array(teamSchema),
  /** The players who are in no team, for hosts only. */
  withoutTeam: z.array(
    teamPlayerSchema.extend({ hosts: z.boolean(), section: z.string().nullable() }),
  ),
  links: linksSchema,
});
export type TeamList = z.infer<typeof teamListSchema>;

const teamChangesSchema = z
  .strictObject({ name: teamNameSchema, captainId: referenceSchema })
  .partial();
export type TeamChanges = z.infer<typeof teamChangesSchema>;

const newTeamSchema = z.strictObject({
  name: teamNameSchema,
  /** Players of the game. The first is the captain. A player who founds a team is its only member. */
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
export const listTeamsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/teams",
  summary: "List a game's teams, and for its hosts the players who are in none",
  access: "member",
  response: teamListSchema,
});
export const drawTeamsContract = defineRoute({
  method: "POST",
  path: "/games/{id}/teams/draws",
  summary: "Deal the players who have no team into new teams of even size, at random",
  access: "member",
  body: z.strictObject({
    /** The most members of a new team; the game's `teamSize` if left out. */
    size: z.int().min(1).max(MAX_TEAM_SIZE).optional(),
  }),
  response: teamListSchema,
});
export const joinTeamContract = defineRoute({
  method: "POST",
  path: "/games/{id}/teams/join",
  summary: "Join the team that a code belongs to, where players form the teams",
  access: "member",
  body: z.strictObject({ joinCode: lineOfText(50).min(1) }),
  response: teamSchema,
});
export const changeTeamContract = defineRoute({
  method: "PATCH",
  path: "/teams/{id}",
  summary: "Rename a team, or choose its captain",
  access: "member",
  body: teamChangesSchema,
  response: teamSchema,
});
export const deleteTeamContract = defineRoute({
  method: "DELETE",
  path: "/teams/{id}",
  summary: "Delete a team that has never traded or proposed; its members are then in none",
  access: "member",
});
export const addTeamMemberContract = defineRoute({
  method: "POST",
  path: "/teams/{id}/members",
  summary: "Put a player into a team, and so out of any other",
  access: "member",
  body: z.strictObject({ userId: referenceSchema }),
  response: teamSchema,
});
export const removeTeamMemberContract = defineRoute({
  method: "DELETE",
  path: "/teams/{id}/members/{userId}",
  summary: "Take a player out of a team, which keeps its money",
  access: "member",
});
