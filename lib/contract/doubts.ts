import * as z from "zod";
import { DOUBT_DECISIONS, DOUBT_KINDS, DOUBT_STATUSES } from "@/lib/domain/series/doubt";
import { daySchema, linksSchema, referenceSchema, wholeNumberParam } from "./fields";
import { MAX_PAGE_SIZE, pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

/** Something in a series that is probably not what happened. */
export const doubtSummarySchema = z.object({
  ticker: z.string(),
  /** Its first and last day. */
  date: daySchema,
  lastDate: daySchema,
  kind: z.enum(DOUBT_KINDS),
  /** What was left out counts as `REPAIRED`. */
  status: z.enum(DOUBT_STATUSES),
  /** In the caller's language. */
  description: z.string(),
});
export type DoubtSummary = z.infer<typeof doubtSummarySchema>;

const decisionSchema = z.enum(DOUBT_DECISIONS);

const doubtSchema = doubtSummarySchema.extend({
  id: z.string(),
  /** Null while it is open. */
  decision: decisionSchema.nullable(),
  /** The decisions that it allows, and what each does, in the caller's language. */
  choices: z.array(z.object({ decision: decisionSchema, effect: z.string() })),
  /** Roughly what one share is worth to its holder, with splits and dividends, around those days. */
  chart: z.array(
    z.object({ date: daySchema, written: z.number(), repaired: z.number().nullable() }),
  ),
  /** `decide` is among them for a caller who may. */
  links: linksSchema,
});
export type DoubtResource = z.infer<typeof doubtSchema>;

export const listDoubtsContract = defineRoute({
  method: "GET",
  path: "/datasets/{id}/doubts",
  summary: "List what looks wrong in a dataset's prices, and what became of it",
  access: "member",
  query: z.object({
    ...pagingParams(["date"]),
    size: wholeNumberParam(1, MAX_PAGE_SIZE).default(MAX_PAGE_SIZE),
    status: z.enum(DOUBT_STATUSES).optional(),
    ticker: referenceSchema.toUpperCase().optional(),
    /** Those that touch these days. */
    fromDate: daySchema.optional(),
    toDate: daySchema.optional(),
  }),
  response: pageSchema(doubtSchema),
});
export const getDoubtContract = defineRoute({
  method: "GET",
  path: "/datasets/{id}/doubts/{doubtId}",
  summary: "Read a doubt",
  access: "member",
  response: doubtSchema,
});
export const decideDoubtContract = defineRoute({
  method: "PATCH",
  path: "/datasets/{id}/doubts/{doubtId}",
  access: "member",
  response: doubtSchema,
  summary: "Repair, accept or leave out what is in doubt, or with null undo that",
  body: z.strictObject({
    decision: decisionSchema.nullable(),
    /** Also for the ticker's other open doubts of this kind. */
    alike: z.boolean().default(false),
  }),
});
