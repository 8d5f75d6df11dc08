import * as z from "zod";
import { linksSchema, referenceSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

const hostRoleSchema = z.enum(["HOST", "CO_HOST"]);

const hostSchema = z.object({
  gameId: z.string(),
  userId: z.string(),
  fullName: z.string().nullable(),
  role: hostRoleSchema,
  plays: z.boolean(),
  /** Null for a host who does not play, or is in no team yet. */
  portfolioId: z.string().nullable(),
  /** The account is disabled, so it cannot run the game. */
  disabled: z.boolean(),
});
export type HostResource = z.infer<typeof hostSchema>;

const appointmentSchema = z.strictObject({
  userId: referenceSchema,
  /** Only an admin appoints a first host. The earlier one becomes a co-host. */
  role: hostRoleSchema.default("CO_HOST"),
});
export type Appointment = z.infer<typeof appointmentSchema>;

export const listHostsContract = defineRoute({
  method: "GET",
  path: "/games/{id}/hosts",
  summary: "List a game's hosts, whether they play or not",
  access: "member",
  query: z.object(pagingParams(["role"])),
  response: pageSchema(hostSchema),
});
export type HostQuery = z.infer<typeof listHostsContract.query>;

export const appointHostContract = defineRoute({
  method: "POST",
  path: "/games/{id}/hosts",
  summary: "Make a user a host of a game, without making them a player",
  access: "member",
  body: appointmentSchema,
  response: hostSchema,
});
export const removeHostContract = defineRoute({
  method: "DELETE",
  path: "/games/{id}/hosts/{userId}",
  summary: "End a co-host's role; one who plays goes on playing",
  access: "member",
});

export const MAX_DEPENDENT_GAMES = 200;

const dependentGameSchema = z.object({ id: z.string(), name: z.string() });

const dependentsSchema = z.object({
  /** Unfinished games in which others play, and which nobody else can host. */
  soleHostOf: z.array(dependentGameSchema.extend({ otherPlayerCount: z.int() })),
  /** Unfinished games that pass to a co-host if the account is erased. */
  passesOn: z.array(dependentGameSchema.extend({ heirId: z.string() })),
  tokenCount: z.int(),
  /** The accounts that it made from rosters. */
  pupilCount: z.int(),
  links: linksSchema,
});
export type DependentsResource = z.infer<typeof dependentsSchema>;

export const getDependentsContract = defineRoute({
  method: "GET",
  path: "/users/{id}/dependents",
  summary: "Read what depends on an account, before it is disabled or erased",
  access: "member",
  tokenScope: "NONE",
  response: dependentsSchema,
});
