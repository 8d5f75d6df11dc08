import * as z from "zod";
import { importOptionsSchema } from "./datasets";
import { daySchema, instantSchema, linksSchema, referenceSchema } from "./fields";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

export const MAX_TICKERS_A_DOWNLOAD = 100;
export const DOWNLOAD_ITEM_STATUSES = ["WAITING", "STORED", "FAILED"] as const;

const tickersSchema = z
  .array(referenceSchema.toUpperCase())
  .refine((tickers) => tickers.length > 0, violation("required"))
  .refine(
    (tickers) => tickers.length <= MAX_TICKERS_A_DOWNLOAD,
    violation("tooMany", { max: MAX_TICKERS_A_DOWNLOAD }),
  )
  .transform((tickers, context) => {
    const ticker = tickers.find(
      (text) => !importOptionsSchema.shape.ticker.safeParse(text).success,
    );
    if (ticker) context.addIssue({ code: "custom", ...violation("notATicker", { ticker }) });
    return [...new Set(tickers)];
  })
  .meta({ minItems: 1, maxItems: MAX_TICKERS_A_DOWNLOAD });

const newDownloadSchema = z
  .strictObject({ tickers: tickersSchema, fromDate: daySchema, toDate: daySchema })
  .refine(({ fromDate, toDate }) => fromDate <= toDate, {
    path: ["toDate"],
    ...violation("beforeStart"),
  });
export type NewDownload = z.infer<typeof newDownloadSchema>;

const downloadSchema = z.object({
  id: z.string(),
  datasetId: z.string(),
  fromDate: daySchema,
  toDate: daySchema,
  status: z.enum(["RUNNING", "FINISHED"]),
  /** The tickers asked for, and then the exchange rates that go with them. */
  items: z.array(
    z.object({
      content: z.enum(["PRICES", "RATES"]),
      /** For rates, a currency. */
      ticker: z.string(),
      status: z.enum(DOWNLOAD_ITEM_STATUSES),
      /** How many days the provider had within the dates. */
      dayCount: z.int(),
      /** Why it failed or is waiting, as a code and in the caller's language. */
      reasonCode: z.string().nullable(),
      reason: z.string().nullable(),
    }),
  ),
  createdAt: instantSchema,
  links: linksSchema,
});
export type DownloadResource = z.infer<typeof downloadSchema>;

export const startDownloadContract = defineRoute({
  method: "POST",
  path: "/datasets/{id}/downloads",
  summary: "Start filling a dataset from the provider",
  access: "member",
  body: newDownloadSchema,
  response: downloadSchema,
  statuses: [202],
});
export const listDownloadsContract = defineRoute({
  method: "GET",
  path: "/datasets/{id}/downloads",
  summary: "List a dataset's latest downloads",
  access: "member",
  query: z.object(pagingParams(["createdAt"], "desc")),
  response: pageSchema(downloadSchema),
});
export type DownloadQuery = z.infer<typeof listDownloadsContract.query>;
export const getDownloadContract = defineRoute({
  method: "GET",
  path: "/datasets/{id}/downloads/{downloadId}",
  summary: "Read a download's progress, and what has come of each ticker",
  access: "member",
  response: downloadSchema,
});
export const deleteDownloadContract = defineRoute({
  method: "DELETE",
  path: "/datasets/{id}/downloads/{downloadId}",
  summary: "Stop and forget a download; the prices that it stored stay",
  access: "member",
});
