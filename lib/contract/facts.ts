import * as z from "zod";
import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { SERIES_END_REASONS } from "@/lib/domain/prices/prices";
import { eachFigure } from "@/lib/domain/research/figures";
import { decimalText, linksSchema } from "./fields";
import { gameQuery } from "./market";
import { defineRoute } from "./route-contract";

const quarterSchema = z.object({
  revenue: decimalText,
  /** Below zero for a loss. */
  earnings: decimalText,
  earningsPerShare: decimalText,
  debt: decimalText,
  dividendPerShare: decimalText,
  /** How much the company expects its revenue to grow in a year. */
  outlookPercent: decimalText,
});
export type QuarterResource = z.infer<typeof quarterSchema>;

const reportSchema = z.object({
  /** It came out at this day's close. */
  date: z.iso.date(),
  year: z.int(),
  quarter: z.int(),
  ...quarterSchema.shape,
  expected: quarterSchema,
});
export type ReportResource = z.infer<typeof reportSchema>;

const fundSchema = z.object({
  /** A year. */
  feePercent: decimalText.nullable(),
  /** The name of the index that a real fund follows. */
  index: z.string().nullable(),
  /** Largest first. Of a real fund: the game's companies in its index today, by name, without weights. */
  holdings: z.array(
    z.object({
      ticker: z.string(),
      name: z.string(),
      weightPercent: decimalText.nullable(),
    }),
  ),
});
export type FundResource = z.infer<typeof fundSchema>;

/** Whatever is for one share is in today's shares. Lists by date are oldest first. */
const factsSchema = z.object({
  id: z.string(),
  currency: z.string(),
  /** What it sells or does, in the caller's language. */
  about: z.string().nullable(),
  shares: decimalText.nullable(),
  reports: z.array(reportSchema),
  nextReportDate: z.iso.date().nullable(),
  dividends: z.array(z.object({ date: z.iso.date(), perShare: decimalText })),
  splits: z.array(z.object({ date: z.iso.date(), newShares: z.int(), oldShares: z.int() })),
  /** Its last trading day, and what holders get for a share. */
  end: z
    .object({
      date: z.iso.date(),
      reason: z.enum(SERIES_END_REASONS).nullable(),
      price: decimalText,
    })
    .nullable(),
  /** The medians of the game's companies in its industry, itself among them. */
  industry: z
    .object({
      id: z.enum(INDUSTRIES),
      companyCount: z.int(),
      ...eachFigure(() => decimalText.nullable()),
    })
    .nullable(),
  fund: fundSchema.nullable(),
  links: linksSchema,
});
export type FactsResource = z.infer<typeof factsSchema>;

export const getStockFactsContract = defineRoute({
  method: "GET",
  access: "anyone",
  path: "/products/stocks/{id}/facts",
  summary: "Read a company's profile and reports, or a fund's holdings",
  query: gameQuery,
  response: factsSchema,
});
