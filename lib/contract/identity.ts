import * as z from "zod";
import { defineRoute } from "./route-contract";
import { accountChangesSchema, signUpSchema, userSchema } from "./users";

/** It travels in a cookie, which holds 4 kB. */
export const MAX_NEXT_LENGTH = 1_000;

/** Why a visit to the provider came to nothing. The page that follows gets it as `identity=`. */
export const identityFailureSchema = z.enum([
  "expired",
  "denied",
  "unreachable",
  "refused",
  "outsider",
  "disabled",
  "closed",
  "taken",
  "alreadyLinked",
  "busy",
]);
export type IdentityFailure = z.infer<typeof identityFailureSchema>;

const departureSchema = z.object({
  /** Where to send the browser. */
  url: z.string(),
});

export const startIdentitySignInContract = defineRoute({
  method: "POST",
  path: "/identity/sign-in",
  summary: "Start signing in with the identity provider",
  access: "anyone",
  body: z.strictObject({ next: z.string().max(MAX_NEXT_LENGTH).optional() }),
  response: departureSchema,
});

export const identityCallbackContract = defineRoute({
  method: "GET",
  path: "/identity/callback",
  summary: "Where the identity provider sends the browser back to; redirects to a page",
  access: "anyone",
  tokenScope: "NONE",
  statuses: [303],
});

export const getNewcomerContract = defineRoute({
  method: "GET",
  path: "/identity/sign-up",
  summary: "What the identity provider said of a visitor who has no account yet",
  access: "anyone",
  tokenScope: "NONE",
  response: z.object({
    fullName: z.string().nullable(),
    /** The address that the account will get. */
    email: z.string().nullable(),
    /** Their address, if an account already has it. */
    takenEmail: z.string().nullable(),
  }),
});
export type Newcomer = z.infer<typeof getNewcomerContract.response>;

export const identitySignUpContract = defineRoute({
  method: "POST",
  path: "/identity/sign-up",
  summary: "Create that visitor's account and sign in",
  access: "anyone",
  body: signUpSchema.pick({ id: true, language: true, currency: true }),
  response: userSchema,
  statuses: [201],
});
export type IdentitySignUp = z.infer<typeof identitySignUpContract.body>;

export const getIdentityLinkContract = defineRoute({
  method: "GET",
  path: "/identity/link",
  summary: "The ways in which the caller can sign in",
  access: "member",
  tokenScope: "NONE",
  response: z.object({ linked: z.boolean(), hasPassword: z.boolean() }),
});
export type IdentityLink = z.infer<typeof getIdentityLinkContract.response>;

export const startIdentityLinkContract = defineRoute({
  method: "POST",
  path: "/identity/link",
  summary: "Start linking the caller's account to the identity provider",
  access: "member",
  body: accountChangesSchema.pick({ currentPassword: true }),
  response: departureSchema,
});

export const unlinkIdentityContract = defineRoute({
  method: "DELETE",
  path: "/identity/link",
  summary: "Unlink the caller's account from the identity provider",
  access: "member",
});
