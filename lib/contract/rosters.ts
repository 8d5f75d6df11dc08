import * as z from "zod";
import { flagParam, jsonText, lineOfText, referenceSchema, wholeNumberParam } from "./fields";
import { languageSchema } from "./language";
import { defineRoute } from "./route-contract";
import { MAX_SECTION_LENGTH } from "./sections";
import { MAX_TEAM_NAME_LENGTH } from "./team-rules";
import { emailSchema, usernameSchema } from "./users";
import { violation } from "./violations";

export const MAX_PUPILS_A_ROSTER = 200;
export const MAX_PUPILS_A_TEACHER = 1_000;
export const MAX_ROSTER_BYTES = 1024 * 1024;
export const MAX_NAME_LENGTH = 100;
export const MAX_SCHOOL_ID_LENGTH = 64;
export const MAX_ROSTER_COLUMNS = 100;
const MAX_RENAMES_LENGTH = 20_000;

/** Several columns may hold parts of a name. Several of NAME hold a pupil each. */
export const ROSTER_COLUMNS = [
  "IGNORED",
  "NAME",
  "FIRST_NAME",
  "LAST_NAME",
  "USERNAME",
  "SCHOOL_ID",
  "SCHOOL_EMAIL",
  "SECTION",
  "STATUS",
  "TEAM",
] as const;
const rosterColumnSchema = z.enum(ROSTER_COLUMNS);
export type RosterColumn = z.infer<typeof rosterColumnSchema>;

export const pupilNameSchema = lineOfText(MAX_NAME_LENGTH).min(1);

export const schoolDetailsSchema = z.object({
  schoolId: z.string().nullable(),
  schoolEmail: z.string().nullable(),
  section: z.string().nullable(),
});
export type SchoolDetails = z.infer<typeof schoolDetailsSchema>;

const rosterAccountSchema = z.object({
  id: z.string(),
  plays: z.boolean(),
  /** As on the roster that it was made from, or as a teacher changed it. */
  fullName: z.string(),
  /** Null for a colleague's pupil. */
  schoolId: z.string().nullable(),
  /** Those of its games that the caller hosts, the newest first. */
  games: z.array(z.object({ id: z.string(), name: z.string() })),
});
export type RosterAccount = z.infer<typeof rosterAccountSchema>;

const rosterEntrySchema = z.object({
  /** Names the entry in `renames`: its line, and its place there if the line has several. */
  key: z.string(),
  fullName: z.string(),
  ...schoolDetailsSchema.shape,
  /** The name of the pupil's team. Null unless the game has teams to form. */
  team: z.string().nullable(),
  /** A free username, for a new account. */
  newId: z.string(),
  /** The username in the file, if it is taken or not allowed. */
  refusedId: z.string().nullable(),
  /** The account that the caller has already made for this pupil. */
  account: rosterAccountSchema.nullable(),
  /** Accounts that may be this pupil's, but only the teacher can tell. */
  similarAccounts: z.array(rosterAccountSchema),
  /** Why the row is better left out. */
  doubt: z
    .enum([
      "DUPLICATE",
      "NOT_A_NAME",
      "NOT_A_PUPIL",
      "INACTIVE",
      "GARBLED",
      "SEVERAL_NAMES",
      "SEVERAL_ACCOUNTS",
    ])
    .nullable(),
});
export type RosterEntry = z.infer<typeof rosterEntrySchema>;

const rosterTableSchema = z.object({
  headerLine: z.int().nullable(),
  /** What each column was taken for. */
  columns: z.array(rosterColumnSchema),
  /** The first 100, with long cells cut short. */
  rows: z.array(z.object({ line: z.int(), cells: z.array(z.string()) })),
});
export type RosterTable = z.infer<typeof rosterTableSchema>;

const rosterSchema = z.object({
  entries: z.array(rosterEntrySchema),
  /** The lines that hold something, but are no header and have no name. */
  skippedLines: z.array(z.int()),
  /** The sheet that was read, if a workbook has several. */
  sheet: z.string().nullable(),
  /** The file as it was read. Null for the pupils of another game. */
  table: rosterTableSchema.nullable(),
});
export type Roster = z.infer<typeof rosterSchema>;

/** What is left out is guessed. Other fields are ignored, as release 0.1.0 promised. */
const correctionsSchema = z.object({
  headerLine: wholeNumberParam(0, MAX_ROSTER_BYTES)
    .meta({ description: "The header's line, from 1; 0 if there is none" })
    .optional(),
  columns: z
    .string()
    .transform((text) => text.split(",").map((role) => role.trim()))
    .pipe(z.array(rosterColumnSchema).max(MAX_ROSTER_COLUMNS))
    .meta({
      description: `What each column holds, from the left and separated by commas: ${ROSTER_COLUMNS.join(", ")}`,
    })
    .optional(),
  severalInALine: flagParam
    .meta({ description: "Whether “Ann Oak, Ben Yew” is two pupils" })
    .optional(),
  renames: jsonText(MAX_RENAMES_LENGTH, "renames")
    .pipe(z.record(z.string(), pupilNameSchema))
    .meta({ description: "JSON: for an entry's `key`, the name to use instead" })
    .optional(),
});
export type RosterCorrections = z.infer<typeof correctionsSchema>;

/** A null, as in a preview's entry, leaves what is stored as it is. */
const sentDetails = {
  schoolId: lineOfText(MAX_SCHOOL_ID_LENGTH).min(1).nullish(),
  schoolEmail: emailSchema.nullish(),
  section: lineOfText(MAX_SECTION_LENGTH).min(1).nullish(),
  /** A team's name. The team is founded if the game has none of that name. */
  team: lineOfText(MAX_TEAM_NAME_LENGTH).min(1).nullish(),
};

const enrolmentSchema = z
  .strictObject({
    /** Of the new accounts; the caller's by default. */
    language: languageSchema.optional(),
    /** Whether the new accounts' names are locked. */
    lockNames: z.boolean().optional(),
    // Before `newPupils`, so that a CSV body's bare headings such as `id` are those of new pupils.
    existingPupils: z.array(z.strictObject({ id: referenceSchema, ...sentDetails })).optional(),
    newPupils: z
      .array(z.strictObject({ id: usernameSchema, fullName: pupilNameSchema, ...sentDetails }))
      .default([]),
    existingIds: z.array(referenceSchema).default([]),
    repeat: z
      .boolean()
      .meta({
        description: "After a lost answer: accounts that it made get new passwords and slips",
      })
      .optional(),
  })
  .refine(
    ({ newPupils, existingIds, existingPupils = [] }) =>
      newPupils.length + existingIds.length + existingPupils.length <= MAX_PUPILS_A_ROSTER,
    { path: ["newPupils"], ...violation("atMost", { max: MAX_PUPILS_A_ROSTER }) },
  );
export type Enrolment = z.infer<typeof enrolmentSchema>;

/** The only time that a password is shown. */
export const slipSchema = z.object({
  id: z.string(),
  fullName: z.string().nullable(),
  password: z.string(),
  /** Null too for the slip of one pupil, which is of no game. */
  section: z.string().nullable(),
  /** The words to print, in the pupil's language. */
  labels: z.object({
    address: z.string(),
    id: z.string(),
    password: z.string(),
    advice: z.string(),
  }),
});
export type Slip = z.infer<typeof slipSchema>;

export const previewRosterContract = defineRoute({
  method: "POST",
  path: "/games/{id}/rosters",
  summary: "Preview the names in a file, with their usernames; nothing is stored",
  access: "member",
  upload: { maxBytes: MAX_ROSTER_BYTES },
  body: correctionsSchema,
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
