import * as z from "zod";
import { OPTION_TYPES } from "@/lib/domain/prices/terms";
import { daySchema, decimalText, linksSchema, referenceSchema, wholeNumberParam } from "./fields";
import { gameQuery, optionTermsSchema } from "./market";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

/** More than any chain has: five expiries of about 40 strikes at most, as calls and as puts. */
const WHOLE_CHAIN = 500;

const chainedOptionSchema = z.object({
  /** It is traded as a `ticker`, in contracts. */
  id: z.string(),
  ...optionTermsSchema.pick({ type: true, strike: true, expiry: true }).shape,
  /** For one share. A bid of 0 means that nobody buys it. */
  bid: decimalText,
  ask: decimalText,
  delta: decimalText,
  volatilityPercent: decimalText,
  links: linksSchema,
});
export type ChainedOption = z.infer<typeof chainedOptionSchema>;

const chainSchema = pageSchema(chainedOptionSchema).extend({
  ...optionTermsSchema.pick({ underlying: true, underlyingPrice: true, multiplier: true }).shape,
  currency: z.string(),
  /** All that are on offer, whatever the filters. */
  expiries: z.array(daySchema),
});
export type OptionChain = z.infer<typeof chainSchema>;

export const listOptionsContract = defineRoute({
  method: "GET",
  path: "/products/stocks/{id}/options",
  summary: "List the calls and puts on a stock or fund, at a model's prices",
  access: "anyone",
  query: gameQuery.extend({
    ...pagingParams(["expiry", "strike"]),
    size: wholeNumberParam(1, WHOLE_CHAIN).default(WHOLE_CHAIN),
    expiry: daySchema.optional(),
    type: referenceSchema.toUpperCase().pipe(z.enum(OPTION_TYPES)).optional(),
  }),
  response: chainSchema,
});
export type ChainQuery = z.infer<typeof listOptionsContract.query>;
