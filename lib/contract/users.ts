import * as z from "zod";
import { currencySchema, decimalText, flagParam, lineOfText, linksSchema } from "./fields";
import { languageSchema } from "./language";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { shownTo } from "./views";
import { violation } from "./violations";

export const roleSchema = z.enum(["USER", "TEACHER", "ADMIN"]);
export type Role = z.infer<typeof roleSchema>;

export const MAX_PICTURE_BYTES = 10 * 1024 * 1024;
export const MAX_PICTURE_PIXELS = 50_000_000;
const MAX_PASSWORD_LENGTH = 200;
export const MAX_HEADLINE_LENGTH = 140;

export const RELATIONS = ["FOLLOWING", "FOLLOWERS"] as const;
export type Relation = (typeof RELATIONS)[number];

/** Words that are, or will be, routes under /users. */
const ROUTE_WORDS = new Set(["me", "login", "logout", "feed"]);

export const usernameSchema = z
  .string()
  .regex(/^[A-Za-z0-9_-]{3,30}$/, { error: "error.field.username" })
  .refine((id) => !ROUTE_WORDS.has(id.toLowerCase()), violation("usernameReserved"));
export const passwordSchema = z.string().min(8).max(MAX_PASSWORD_LENGTH);
const typedPasswordSchema = z.string().min(1).max(MAX_PASSWORD_LENGTH);
export const emailSchema = z.string().trim().max(254).pipe(z.email());
const lineOrNull = (maxLength: number) =>
  lineOfText(maxLength)
    .nullable()
    .transform((line) => (line === "" ? null : line));
const fullNameSchema = lineOrNull(100);

export const userSchema = z.object({
  id: z.string(),
  fullName: z.string().nullable(),
  headline: z.string().nullable(),
  /** The picture's address. */
  profileImg: z.string().nullable(),
  email: shownTo("private", z.string().nullable()),
  language: shownTo("private", languageSchema),
  currency: shownTo("private", currencySchema),
  /** Whether others see their trades in the activity feed. */
  shareTrades: shownTo("private", z.boolean()),
  role: shownTo("private", roleSchema),
  /** Made from a roster, and so without a portfolio in the open game. */
  pupil: shownTo("private", z.boolean()),
  /** A teacher has locked the pupil's name, headline and picture. */
  nameLocked: shownTo("private", z.boolean()),
  /** An admin has shut it out. */
  disabled: shownTo("private", z.boolean()),
  /** The cash of the open-game portfolio, in that portfolio's currency. */
  balance: shownTo("private", decimalText.nullable()),
  portfolioId: shownTo("private", z.string().nullable()),
  links: linksSchema,
});
export type UserResource = z.infer<typeof userSchema>;

export const signUpSchema = z.strictObject({
  id: usernameSchema,
  email: emailSchema,
  password: passwordSchema,
  fullName: fullNameSchema.optional(),
  language: languageSchema.optional(),
  currency: currencySchema.optional(),
});
export type SignUp = z.infer<typeof signUpSchema>;

const accountSchema = z.strictObject({
  /** Null is accepted only from an account that has no address. */
  email: emailSchema.nullable(),
  fullName: fullNameSchema.optional(),
  headline: lineOrNull(MAX_HEADLINE_LENGTH).optional(),
  shareTrades: z.boolean().optional(),
  language: languageSchema,
  currency: currencySchema,
  password: passwordSchema.optional(),
  currentPassword: typedPasswordSchema.optional(),
});
export const accountChangesSchema = accountSchema.partial();
export type AccountChanges = z.infer<typeof accountChangesSchema>;

export const signUpContract = defineRoute({
  method: "POST",
  path: "/users",
  summary: "Create an account and sign in",
  access: "anyone",
  body: signUpSchema,
  response: userSchema,
  statuses: [201],
});

export const signInContract = defineRoute({
  method: "POST",
  path: "/users/login",
  summary: "Sign in, with a username or the account's email as `id`",
  access: "anyone",
  body: z.strictObject({ id: z.string().trim().min(1).max(254), password: typedPasswordSchema }),
  response: userSchema,
});

export const signOutContract = defineRoute({
  method: "POST",
  path: "/users/logout",
  summary: "Sign out",
  access: "anyone",
  response: z.object({}),
});

export const createFirstAdminContract = defineRoute({
  method: "POST",
  path: "/setup",
  summary: "Create the first admin with the set-up link's token",
  access: "anyone",
  body: signUpSchema.extend({ token: z.string().min(1).max(200) }),
  response: userSchema,
  statuses: [201],
});

export const listUsersContract = defineRoute({
  method: "GET",
  path: "/users",
  summary: "List users",
  access: "member",
  query: z.object({
    ...pagingParams(["id", "fullName"]),
    q: lineOfText(100).optional(),
    /** Only those whom the caller follows, or who follow the caller. */
    relation: z.enum(RELATIONS).optional(),
    /** This filter and the next are for admins. */
    role: roleSchema.optional(),
    disabled: flagParam.optional(),
  }),
  response: pageSchema(userSchema),
});
export type UserQuery = z.infer<typeof listUsersContract.query>;

export const getUserContract = defineRoute({
  method: "GET",
  path: "/users/{id}",
  summary: "Read a user; `me` is the caller",
  access: "member",
  response: userSchema,
});

export const replaceUserContract = defineRoute({
  method: "PUT",
  path: "/users/{id}",
  summary: "Replace an account's details",
  access: "member",
  body: accountSchema,
  response: userSchema,
});

export const replaceOwnUserContract = defineRoute({
  ...replaceUserContract,
  path: "/users",
  summary: "Replace the caller's details",
});

export const changeUserContract = defineRoute({
  method: "PATCH",
  path: "/users/{id}",
  summary: "Change some of an account's details",
  access: "member",
  body: accountChangesSchema,
  response: userSchema,
});

export const setRoleContract = defineRoute({
  method: "PUT",
  path: "/users/{id}/role",
  summary: "Make a user a player, a teacher or an admin",
  access: "admin",
  body: z.strictObject({ role: roleSchema }),
  response: userSchema,
});

export const setDisabledContract = defineRoute({
  method: "PUT",
  path: "/users/{id}/disabled",
  summary: "Shut an account out, or let it back in",
  access: "admin",
  body: z.strictObject({ disabled: z.boolean() }),
  response: userSchema,
});

export const exportUserContract = defineRoute({
  method: "GET",
  path: "/users/{id}/export",
  summary: "Download all of a user's data, as one JSON file",
  access: "member",
  tokenScope: "NONE",
  mediaType: "application/json",
});

export function exportFileName(userId: string): string {
  return `paper-street-${userId}.json`;
}

export const deleteUserContract = defineRoute({
  method: "DELETE",
  path: "/users/{id}",
  summary: "Erase an account and its portfolios",
  access: "member",
});

export const uploadPictureContract = defineRoute({
  method: "POST",
  path: "/images/users",
  summary: "Set the caller's picture",
  access: "member",
  upload: { maxBytes: MAX_PICTURE_BYTES },
  response: z.object({ id: z.string(), userId: z.string(), links: linksSchema }),
  statuses: [201],
});

export const getPictureContract = defineRoute({
  method: "GET",
  path: "/images/users/{id}",
  summary: "Read a picture, as WebP",
  access: "member",
  mediaType: "image/webp",
});

export const deletePictureContract = defineRoute({
  method: "DELETE",
  path: "/images/users/{id}",
  summary: "Remove a picture",
  access: "member",
});
