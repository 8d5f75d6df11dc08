import * as z from "zod";
import { MAX_PLAN_TARGETS, REBALANCINGS } from "@/lib/domain/life/plan";
import { decimalInput, decimalText, linksSchema, referenceSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const planSchema = z.object({
  portfolioId: z.string(),
  targets: z.array(
    z.object({
      ticker: z.string(),
      name: z.string(),
      percent: decimalText,
      /** Why the latest purchase was refused, in the caller's language. Its cash stayed in savings. */
      refusal: z.string().nullable(),
    }),
  ),
  /** What the targets leave of 100. */
  savingsPercent: decimalText,
  rebalance: z.enum(REBALANCINGS),
  /** One rebalancing waits for the next payday's prices. */
  rebalanceDue: z.boolean(),
  /** False until its player has set one. */
  chosen: z.boolean(),
  links: linksSchema,
});
export type PlanResource = z.infer<typeof planSchema>;

const MAX_ECHOED_LENGTH = 500;

const targetSchema = z.strictObject({
  ticker: referenceSchema.toUpperCase(),
  /** A target of 0 is left out of the plan. */
  percent: decimalInput({ places: 2, max: "100", allowZero: true }),
  /** Ignored, so that a plan can be sent back as it was read. */
  name: z.string().max(MAX_ECHOED_LENGTH).optional(),
  refusal: z.string().max(MAX_ECHOED_LENGTH).nullish(),
});

export const newPlanSchema = z.strictObject({
  targets: z
    .array(targetSchema)
    .max(MAX_PLAN_TARGETS)
    .refine(
      (targets) =>
        !(
          targets.reduce((sum, { percent }) => sum + Math.round(Number(percent) * 100), 0) > 10_000
        ),
      violation("planAbove100"),
    ),
  rebalance: z.enum(REBALANCINGS).default("NEVER"),
  /** Also bring what is held already to the plan, once. What is not in the plan is sold. */
  rebalanceNow: z.boolean().default(false),
});
export type NewPlan = z.infer<typeof newPlanSchema>;

export const getPlanContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/plan",
  summary: "Read how a portfolio's monthly pay is invested",
  access: "member",
  response: planSchema,
});
export const setPlanContract = defineRoute({
  method: "PUT",
  path: "/portfolios/{id}/plan",
  summary: "Set the percentages by which pay and dividends are invested",
  access: "member",
  tokenScope: "TRADE",
  body: newPlanSchema,
  response: planSchema,
});
