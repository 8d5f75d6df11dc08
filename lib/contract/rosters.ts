import * as z from "zod";
import { lineOfText, linksSchema, referenceSchema } from "./fields";
import { languageSchema } from "./language";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { usernameSchema } from "./users";
import { violation } from "./violations";

export const MAX_PUPILS_A_ROSTER = 200;
export const MAX_PUPILS_A_TEACHER = 1_000;
export const MAX_ROSTER_BYTES = 1024 * 1024;
export const MAX_NAME_LENGTH = 100;

const rosterEntrySchema = z.object({
  fullName: z.string(),
  /** A free username, for a new account. */
  newId: z.string(),
  /** The username in the file, if it is taken or not allowed. */
  refusedId: z.string().nullable(),
  /** The account that the caller has already made for this pupil. */
  account: z.object({ id: z.string(), plays: z.boolean() }).nullable(),
  /** Why the row is better left out. */
  doubt: z.enum(["DUPLICATE", "NOT_A_NAME"]).nullable(),
});
export type RosterEntry = z.infer<typeof rosterEntrySchema>;

const rosterSchema = z.object({
  entries: z.array(rosterEntrySchema),
  /** The lines below the header that hold something, but no name. */
  skippedLines: z.array(z.int()),
  /** The sheet that was read, if a workbook has several. */
  sheet: z.string().nullable(),
});
export type Roster = z.infer<typeof rosterSchema>;

const enrolmentSchema = z
  .strictObject({
    /** Of the new accounts; the caller's by default. */
    language: languageSchema.optional(),
    newPupils: z
      .array(z.strictObject({ id: usernameSchema, fullName: lineOfText(MAX_NAME_LENGTH).min(1) }))
      .default([]),
    existingIds: z.array(referenceSchema).default([]),
  })
  .refine(
    ({ newPupils, existingIds }) => newPupils.length + existingIds.length <= MAX_PUPILS_A_ROSTER,
    { path: ["newPupils"], ...violation("atMost", { max: MAX_PUPILS_A_ROSTER }) },
  );
export type Enrolment = z.infer<typeof enrolmentSchema>;

/** The only time that a password is shown. */
const slipSchema = z.object({
  id: z.string(),
  fullName: z.string().nullable(),
  password: z.string(),
  /** The words to print, in the pupil's language. */
  labels: z.object({
    address: z.string(),
    id: z.string(),
    password: z.string(),
    advice: z.string(),
  }),
});
export type Slip = z.infer<typeof slipSchema>;

const pupilSchema = z.object({
  id: z.string(),
  fullName: z.string().nullable(),
  /** `password` and `delete` are there for the teacher who made the account, and for admins. */
  links: linksSchema,
});
export type PupilResource = z.infer<typeof pupilSchema>;

export const previewRosterContract = defineRoute({
  method: "POST",
  path: "/games/{id}/rosters",
  summary: "Preview the names in a file, with their usernames; nothing is stored",
  access: "member",
  upload: { maxBytes: MAX_ROSTER_BYTES },
  response: rosterSchema,
});

export const previewRosterCopyContract = defineRoute({
  method: "POST",
  path: "/games/{id}/rosters/copies",
  summary: "Preview the caller's pupils in another game as a roster; nothing is stored",
  access: "member",
  body: z.strictObject({ fromGameId: referenceSchema }),
  response: rosterSchema,
});

export const enrolPupilsContract = defineRoute({
  method: "POST",
  path: "/games/{id}/pupils",
  summary: "Create pupils' accounts and add them, and existing ones, to a game: all or none",
  access: "member",
  body: enrolmentSchema,
  response: z.object({ slips: z.array(slipSchema), joinedCount: z.int() }),
  statuses: [201],
});

export const resetGamePasswordsContract = defineRoute({
  method: "POST",
  path: "/games/{id}/pupils/passwords",
  summary: "Give new passwords to all of the caller's pupils in a game",
  access: "member",
  response: z.object({ slips: z.array(slipSchema) }),
});

export const listPupilsContract = defineRoute({
  method: "GET",
  path: "/pupils",
  summary: "List the pupils whose accounts the caller made, or with `game` those in a hosted game",
  access: "member",
  tokenScope: "NONE",
  query: z.object({ ...pagingParams(["fullName", "id"]), game: referenceSchema.optional() }),
  response: pageSchema(pupilSchema),
});
export type PupilQuery = z.infer<typeof listPupilsContract.query>;

export const resetPupilPasswordContract = defineRoute({
  method: "POST",
  path: "/pupils/{id}/password",
  summary: "Give a pupil a new password, and sign them out",
  access: "member",
  response: slipSchema,
});
