import * as z from "zod";
import {
  decimalInput,
  flagParam,
  lineOfText,
  linksSchema,
  momentSchema,
  referenceSchema,
} from "./fields";
import { MAX_CASH } from "./games";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { sectionNameSchema } from "./sections";
import { violation } from "./violations";

const memberSchema = z.object({
  gameId: z.string(),
  userId: z.string(),
  fullName: z.string().nullable(),
  /** Their own or their team's. Empty while they are in no team of a game with teams. */
  portfolioId: z.string(),
  teamId: z.string().nullable(),
  teamName: z.string().nullable(),
  section: z.string().nullable(),
  role: z.enum(["HOST", "CO_HOST", "PLAYER"]),
  /** The account was made from a roster. */
  pupil: z.boolean(),
  joinDate: momentSchema,
  /** For those who may: `remove`, `stopPlaying`, `cash`, `reset`, `section`, `promote`, `demote`. */
  links: linksSchema,
});
export type MemberResource = z.infer<typeof memberSchema>;

const memberChangesSchema = z
  .strictObject({ role: memberSchema.shape.role, section: sectionNameSchema.nullable() })
  .partial()
  .refine(({ role, section }) => role !== undefined || section !== undefined, {
    path: ["role"],
    ...violation("required"),
  });
export type MemberChanges = z.infer<typeof memberChangesSchema>;

const cashAdjustmentSchema = z.strictObject({
  type: z.enum(["ADD", "REMOVE"]),
  amount: decimalInput({ places: 2, max: MAX_CASH }),
  /** Shown on the player's statement. */
  reason: lineOfText(200).nullish(),
});
export type CashAdjustment = z.infer<typeof cashAdjustmentSchema>;

/** The link may be inside a message, or be escaped in the address of the sign-in page. */
const CODE_IN_LINK = /(?:\/|%2F)join(?:\/|%2F)([a-z\d-]+)/i;

/** A code, or a link that holds one. */
const joinCodeSchema = z
  .string()
  .trim()
  .min(1)
  .max(500)
  .overwrite((typed) => CODE_IN_LINK.exec(typed)?.[1] ?? typed);

export const joinGameContract = defineRoute({
  method: "POST",
  path: "/games/{id}/members",
  summary: "Join a game; a public one needs no code",
  access: "member",
  tokenScope: "TRADE",
  body: z.strictObject({ joinCode: joinCodeSchema.nullish() }),
  response: memberSchema,
  statuses: [201],
});
export const joinByCodeContract = defineRoute({
  ...joinGameContract,
  path: "/games/join",
  summary: "Join the game that a code belongs to",
  body: z.strictObject({ joinCode: joinCodeSchema }),
});
export const listMembersContract = defineRoute({
  method: "GET",
  path: "/games/{id}/members",
  summary: "List a game's players, for its hosts",
  access: "member",
  query: z.object(pagingParams(["userId", "fullName", "joinDate"])),
  response: pageSchema(memberSchema),
});
export type MemberQuery = z.infer<typeof listMembersContract.query>;

export const getMemberContract = defineRoute({
  method: "GET",
  path: "/games/{id}/members/{userId}",
  summary: "Read a player's membership, as that player or a host",
  access: "member",
  response: memberSchema,
});
export const changeMemberContract = defineRoute({
  method: "PATCH",
  path: "/games/{id}/members/{userId}",
  summary: "Make a player a co-host or a player again, or set their section",
  access: "member",
  body: memberChangesSchema,
  response: memberSchema,
});
export const removeMemberContract = defineRoute({
  method: "DELETE",
  path: "/games/{id}/members/{userId}",
  summary: "Remove a player, who cannot join again by themselves",
  access: "member",
  query: z.object({
    /** Whether a co-host stays one. If left out, only one who removes themselves does. */
    keepHosting: flagParam.optional(),
  }),
});

const formerMemberSchema = memberSchema
  .pick({ gameId: true, userId: true, fullName: true })
  .extend({ leaveDate: momentSchema });
export type FormerMemberResource = z.infer<typeof formerMemberSchema>;

export const listFormerMembersContract = defineRoute({
  method: "GET",
  path: "/games/{id}/former-members",
  summary: "List those who were removed from a game or stopped playing, for its hosts",
  access: "member",
  query: z.object(pagingParams(["userId"])),
  response: pageSchema(formerMemberSchema),
});
export type FormerMemberQuery = z.infer<typeof listFormerMembersContract.query>;

export const readmitMemberContract = defineRoute({
  method: "POST",
  path: "/games/{id}/readmissions",
  summary: "Let a former player back in, with a new portfolio",
  access: "member",
  body: z.strictObject({ userId: referenceSchema }),
  response: memberSchema,
  statuses: [201],
});
export const adjustCashContract = defineRoute({
  method: "POST",
  path: "/games/{id}/members/{userId}/cash",
  summary:
    "Add cash to a player's or their team's portfolio or remove some, which is no gain or loss",
  access: "member",
  idempotent: true,
  body: cashAdjustmentSchema,
  response: memberSchema,
});
export const resetMemberContract = defineRoute({
  method: "POST",
  path: "/games/{id}/members/{userId}/reset",
  summary: "Close a player's or their team's portfolio, and open a new one with the starting cash",
  access: "member",
  idempotent: true,
  response: memberSchema,
});
