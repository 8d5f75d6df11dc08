import * as z from "zod";
import { defineRoute } from "./route-contract";

export const getSignInOptionsContract = defineRoute({
  method: "GET",
  path: "/sign-in-options",
  summary: "The ways to sign in and up that this install offers",
  access: "anyone",
  response: z.object({
    /** The identity provider. */
    provider: z.object({ name: z.string() }).nullable(),
    signUpOpen: z.boolean(),
    resetByMail: z.boolean(),
  }),
});
export type SignInOptions = z.infer<typeof getSignInOptionsContract.response>;
