import * as z from "zod";
import { linksSchema, referenceSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { pupilNameSchema, schoolDetailsSchema, slipSchema } from "./rosters";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";

const passwordRefusalSchema = z.enum([
  "NOT_A_TEACHER",
  "NOT_CHOSEN",
  "GAME_ENDED",
  "PUPIL_HOSTS",
  "ADMINS_ONLY",
]);
export type PasswordRefusal = z.infer<typeof passwordRefusalSchema>;

const pupilSchema = z.object({
  id: z.string(),
  fullName: z.string().nullable(),
  /** The id and email are for those who may delete the account. A section needs `game`. */
  ...schoolDetailsSchema.shape,
  /** The name as a teacher last gave it. This and `teacherId` are for those who may `edit`. */
  listedName: z.string().nullable(),
  headline: z.string().nullable(),
  profileImg: z.string().nullable(),
  nameLocked: z.boolean(),
  /** Who made the account. */
  teacherId: z.string().nullable(),
  /** Why the caller may not give it a new password. */
  passwordRefusal: passwordRefusalSchema.nullable(),
  /** `edit`, `password` and `delete` are there for those who may. */
  links: linksSchema,
});
export type PupilResource = z.infer<typeof pupilSchema>;

const pupilChangesSchema = z
  .strictObject({
    fullName: pupilNameSchema,
    /** The pupil cannot change their name or headline, or set a picture. */
    nameLocked: z.boolean(),
    removePicture: z.boolean(),
    removeHeadline: z.boolean(),
  })
  .partial();
export type PupilChanges = z.infer<typeof pupilChangesSchema>;

const classNamingSchema = z.strictObject({
  nameLocked: z.boolean(),
  /** Gives each pupil their `listedName` back. */
  restoreNames: z.boolean().default(false),
});
export type ClassNaming = z.infer<typeof classNamingSchema>;

const resetScopeSchema = z.enum(["MINE", "ALL"]);
export type ResetScope = z.infer<typeof resetScopeSchema>;

export const resetGamePasswordsContract = defineRoute({
  method: "POST",
  path: "/games/{id}/pupils/passwords",
  summary:
    "Give new passwords to the caller's pupils in a game, or with `scope=ALL` to all whom they may",
  access: "member",
  query: z.object({ scope: resetScopeSchema.default("MINE"), section: sectionParam }),
  response: z.object({ slips: z.array(slipSchema) }),
});

export const nameClassContract = defineRoute({
  method: "POST",
  path: "/games/{id}/pupils/names",
  summary: "Lock or unlock the names of all pupils in a game",
  access: "member",
  body: classNamingSchema,
  response: z.object({ pupilCount: z.int() }),
});

export const listPupilsContract = defineRoute({
  method: "GET",
  path: "/pupils",
  summary: "List the pupils whose accounts the caller made, or with `game` those in a hosted game",
  access: "member",
  tokenScope: "NONE",
  query: z.object({
    ...pagingParams(["fullName", "id"]),
    game: referenceSchema.optional(),
    /** Needs `game`. */
    section: sectionParam,
  }),
  response: pageSchema(pupilSchema),
});
export type PupilQuery = z.infer<typeof listPupilsContract.query>;

export const changePupilContract = defineRoute({
  method: "PATCH",
  path: "/pupils/{id}",
  summary: "Rename a pupil, lock their name, or remove their picture or headline",
  access: "member",
  body: pupilChangesSchema,
  response: pupilSchema,
});

export const resetPupilPasswordContract = defineRoute({
  method: "POST",
  path: "/pupils/{id}/password",
  summary: "Give a pupil a new password, and sign them out",
  access: "member",
  response: slipSchema,
});
