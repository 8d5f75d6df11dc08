import * as z from "zod";
import { decimalText, linksSchema } from "./fields";
import { planSchema } from "./plans";
import { defineRoute } from "./route-contract";

const lifeMonthSchema = z.object({
  /** 0 is the game's first day. */
  month: z.int(),
  /** On its payday, with the pay and any bill or windfall. */
  wealth: decimalText,
  paidIn: decimalText,
  event: z.enum(["BILL", "WINDFALL"]).nullable(),
});
export type LifeMonth = z.infer<typeof lifeMonthSchema>;

const choiceSchema = z.object({
  ticker: z.string(),
  name: z.string(),
  /** This and the yearly fee are known only of a generated economy's funds, and real history's. */
  holds: z.enum(["BONDS", "MARKET", "INDUSTRY"]).nullable(),
  feePercent: decimalText.nullable(),
  /** Over the last 12 months, with dividends. Null if its prices do not reach back so far. */
  yearPercent: decimalText.nullable(),
});
export type PlanChoice = z.infer<typeof choiceSchema>;

const lifeSchema = z.object({
  portfolioId: z.string(),
  /** How many months have been paid, of the game's `monthCount`. */
  month: z.int(),
  monthCount: z.int(),
  /** The latest month's. Before the first payday, the game's `income`. */
  pay: decimalText,
  /** Starting cash, pay, windfalls and the hosts' cash, less bills. */
  paidIn: decimalText,
  /** The latest bill or windfall. */
  event: z
    .object({
      month: z.int(),
      /** In the caller's language. */
      story: z.string(),
      /** Below zero for a bill. */
      amount: decimalText,
      /** What holdings were sold for to pay it. */
      sold: decimalText,
    })
    .nullable(),
  /** What has mattered most of late to the market as a whole, in the caller's language. */
  headline: z.string().nullable(),
  plan: planSchema,
  /** No plan was set before this month, so one set now counts as the first. */
  firstPlanOpen: z.boolean(),
  /** What the screen offers for a plan, which may also name anything else that can be bought. */
  choices: z.array(choiceSchema),
  /** Oldest first. A stream sends only the newest. */
  months: z.array(lifeMonthSchema),
  links: linksSchema,
});
export type LifeResource = z.infer<typeof lifeSchema>;

export const getLifeContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/life",
  summary: "Read a saver's months so far, with the latest news, the plan and its choices",
  access: "member",
  response: lifeSchema,
});
