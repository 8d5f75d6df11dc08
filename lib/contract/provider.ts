import * as z from "zod";
import { doubtSummarySchema } from "./doubts";
import { instantSchema, linksSchema } from "./fields";
import { defineRoute } from "./route-contract";

export const PROVIDER_NAMES = ["yahoo"] as const;
export type ProviderName = (typeof PROVIDER_NAMES)[number];

const nameSchema = z.enum(PROVIDER_NAMES).nullable();
/** `reason` is `reasonCode` in the caller's language. */
const failureSchema = z.object({ reasonCode: z.string(), reason: z.string() });

const healthSchema = z.object({
  /** MARKET_PROVIDER is set, so an admin cannot choose. */
  setByEnvironment: z.boolean(),
  requestsThisMinute: z.int(),
  requestsPerMinute: z.int(),
  lastSuccessAt: instantSchema.nullable(),
  /** `ongoing` until a later request has been answered. */
  lastFailure: failureSchema.extend({ date: instantSchema, ongoing: z.boolean() }).nullable(),
  /** Nothing is sent before this time. Null when requests may go. */
  blockedUntil: instantSchema.nullable(),
  /** Tickers that had a price and whose last poll failed: the first 50. */
  failingTickers: z.array(failureSchema.extend({ ticker: z.string() })),
  /** Of the last two weeks, what was repaired, or kept from filling and paying: the first 50. */
  doubts: z.array(doubtSummarySchema),
});
export type ProviderHealth = z.infer<typeof healthSchema>;

const providerSchema = z.object({
  name: nameSchema,
  on: z.boolean(),
  /** For admins only. */
  health: healthSchema.optional(),
  links: linksSchema,
});
export type ProviderResource = z.infer<typeof providerSchema>;

export const getProviderContract = defineRoute({
  method: "GET",
  path: "/provider",
  summary: "Read which provider of real prices is on and, as an admin, its health",
  access: "member",
  response: providerSchema,
  volatile: ["health"],
});
export const chooseProviderContract = defineRoute({
  method: "PUT",
  path: "/provider",
  summary: "Turn a provider of real prices on, or with null off",
  access: "admin",
  body: z.strictObject({ name: nameSchema }),
  response: providerSchema,
  volatile: ["health"],
});
