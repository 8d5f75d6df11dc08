import * as z from "zod";
import { currencySchema, daySchema, decimalText, linksSchema, momentSchema } from "./fields";
import { defineRoute } from "./route-contract";
import { sectionParam } from "./sections";
import { violation } from "./violations";

/** As many as a phone can show side by side. */
export const MAX_CORRELATED_HOLDINGS = 10;

const correlationsSchema = z.object({
  portfolioId: z.string(),
  /** The game time of these figures. They rest on the finished days before it. */
  date: momentSchema,
  positionCount: z.int(),
  /** The 10 largest positions, largest first. */
  holdings: z.array(z.object({ ticker: z.string(), name: z.string(), short: z.boolean() })),
  /** Each pair once. `correlation` is of the two instruments, and null under 20 shared returns. */
  pairs: z.array(
    z.object({ first: z.string(), second: z.string(), correlation: decimalText.nullable() }),
  ),
  /** The mean of the known pairs. A long position and a short one count with the sign reversed. */
  averageCorrelation: decimalText.nullable(),
  links: linksSchema,
});
export type CorrelationsResource = z.infer<typeof correlationsSchema>;

export const getCorrelationsContract = defineRoute({
  method: "GET",
  path: "/portfolios/{id}/correlations",
  summary: "Read how a portfolio's largest holdings have moved together",
  access: "member",
  response: correlationsSchema,
});

/** A line of the file: one player on one day. A team has its captain's `userId` and its own name. */
export const equityRowSchema = z.object({
  date: z.iso.date(),
  userId: z.string(),
  fullName: z.string().nullable(),
  currency: currencySchema,
  equity: decimalText,
  /** What 1 at the player's opening has become: in the portfolio, in the benchmark and in cash. */
  growth: decimalText,
  benchmarkGrowth: decimalText.nullable(),
  cashGrowth: decimalText,
});
export type EquityRow = z.infer<typeof equityRowSchema>;

export const downloadEquityContract = defineRoute({
  method: "GET",
  path: "/games/{id}/equity",
  summary: "Download every player's daily equity, as one CSV file",
  access: "member",
  query: z
    .object({
      fd: daySchema.optional(),
      td: daySchema.optional(),
      section: sectionParam,
      delimiter: z.enum(["comma", "semicolon"]).optional(),
    })
    .refine(({ fd, td }) => !fd || !td || fd <= td, { path: ["td"], ...violation("beforeStart") }),
  mediaType: "text/csv",
});
export type EquityQuery = z.infer<typeof downloadEquityContract.query>;
