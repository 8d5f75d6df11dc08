import * as z from "zod";
import { instantSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { emailSchema, passwordSchema, userSchema } from "./users";

const tokenSchema = z.string().min(1).max(200);

export const requestPasswordResetContract = defineRoute({
  method: "POST",
  path: "/password-resets",
  summary: "Mail a reset link to the account with this address, if there is one",
  access: "anyone",
  body: z.strictObject({ email: emailSchema }),
  response: z.object({}),
  statuses: [202],
});

/** A POST, so that the token is in no address. */
export const previewPasswordResetContract = defineRoute({
  method: "POST",
  path: "/password-resets/previews",
  summary: "Say whose a reset link is, without using it up",
  access: "anyone",
  body: z.strictObject({ token: tokenSchema }),
  response: z.object({ userId: z.string() }),
});

export const completePasswordResetContract = defineRoute({
  method: "POST",
  path: "/password-resets/completions",
  summary: "Set a new password with a reset link's token, and sign in",
  access: "anyone",
  body: z.strictObject({ token: tokenSchema, password: passwordSchema }),
  response: userSchema,
});

const resetLinkSchema = z.object({
  /** Only a path where the install has no PUBLIC_URL. */
  url: z.string(),
  expiresAt: instantSchema,
});
export type ResetLink = z.infer<typeof resetLinkSchema>;

export const createResetLinkContract = defineRoute({
  method: "POST",
  path: "/users/{id}/reset-link",
  summary: "Make a one-time link with which a user sets a new password",
  access: "admin",
  response: resetLinkSchema,
});
