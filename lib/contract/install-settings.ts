import * as z from "zod";
import { defineRoute } from "./route-contract";

const installSettingsSchema = z.object({
  /** Whether a visitor can make an account. Rosters and the set-up link work either way. */
  signUpOpen: z.boolean(),
});
export type InstallSettings = z.infer<typeof installSettingsSchema>;

export const getInstallSettingsContract = defineRoute({
  method: "GET",
  path: "/settings",
  summary: "Read the install's settings",
  access: "admin",
  response: installSettingsSchema,
});

export const replaceInstallSettingsContract = defineRoute({
  method: "PUT",
  path: "/settings",
  summary: "Open or close public sign-up",
  access: "admin",
  body: z.strictObject(installSettingsSchema.shape),
  response: installSettingsSchema,
});
