import * as z from "zod";
import { NEWS_SUBJECTS, NEWS_TONES, NEWS_TRAITS, type NewsKind } from "@/lib/domain/economy/news";
import { INDUSTRIES } from "@/lib/domain/prices/instrument";
import { daySchema, decimalText, flagParam, linksSchema, referenceSchema } from "./fields";
import { gameQuery } from "./market";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

/** As many as a page may ask for, and still have the stream send the answer. */
export const MAX_NEWS_TICKERS = 40;
const MAX_LIST_LENGTH = 700;

/** One value, or several with commas between them, in any case. */
function commaList<Item extends z.ZodType<string, string>>(
  item: Item,
): z.ZodType<z.output<Item>[], string> {
  return z
    .string()
    .max(MAX_LIST_LENGTH)
    .transform((text, context) =>
      text.split(",").flatMap((part) => {
        const { data, error } = item.safeParse(part.trim().toUpperCase());
        for (const issue of error?.issues ?? []) context.addIssue({ ...issue });
        return data === undefined ? [] : [data];
      }),
    );
}

export const headlineSchema = z.object({
  /** It came out at this day's close. */
  date: z.iso.date(),
  ticker: z.string().nullable(),
  kind: z.enum(Object.keys(NEWS_TRAITS) as NewsKind[]),
  /** In the caller's language. */
  headline: z.string(),
  about: z.enum(NEWS_SUBJECTS),
  /** Of an opinion, which way it points. */
  tone: z.enum(NEWS_TONES),
  big: z.boolean(),
  industryId: z.enum(INDUSTRIES).nullable(),
  /** The column or channel whose opinion it is. Null for a fact. */
  pundit: z.string().nullable(),
});
export type HeadlineResource = z.infer<typeof headlineSchema>;

const newsQuery = gameQuery.extend({
  ...pagingParams(["date"], "desc"),
  ticker: commaList(referenceSchema).optional(),
  about: commaList(z.enum(NEWS_SUBJECTS)).optional(),
  industry: referenceSchema.toUpperCase().pipe(z.enum(INDUSTRIES)).optional(),
  big: flagParam.optional(),
  fd: daySchema.optional(),
  td: daySchema.optional(),
});
export type NewsQuery = z.infer<typeof newsQuery>;

export const listNewsContract = defineRoute({
  method: "GET",
  access: "anyone",
  path: "/news",
  summary: "List a generated economy's headlines so far",
  query: newsQuery,
  response: pageSchema(headlineSchema),
});

const economyMonthSchema = z.object({
  /** The day on which the figures came out. */
  date: z.iso.date(),
  /** This and growth are null in real history. */
  recession: z.boolean().nullable(),
  growthPercent: decimalText.nullable(),
  inflationPercent: decimalText,
  /** 100 on the day that play begins. */
  priceIndex: decimalText,
  shortRatePercent: decimalText,
  tenYearYieldPercent: decimalText,
});
export type EconomyMonthResource = z.infer<typeof economyMonthSchema>;

const economySchema = z.object({
  /** Oldest first. Empty in a game with neither a generated economy nor real history. */
  content: z.array(economyMonthSchema),
  links: linksSchema,
});
export type EconomyResource = z.infer<typeof economySchema>;

export const getEconomyContract = defineRoute({
  method: "GET",
  access: "anyone",
  path: "/economy",
  summary: "Read the inflation and rates so far, of a generated economy or real history",
  query: gameQuery,
  response: economySchema,
});
