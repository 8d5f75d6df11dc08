import * as z from "zod";
import { isCurrencyCode, normalizePriceCurrency } from "@/lib/domain/money/currency";
import { BAR_PERIODS } from "@/lib/domain/prices/bar-period";
import { INSTRUMENT_KINDS } from "@/lib/domain/prices/instrument";
import { DOUBT_STATUSES } from "@/lib/domain/series/doubt";
import { doubtSummarySchema } from "./doubts";
import {
  daySchema,
  decimalText,
  instantSchema,
  jsonText,
  lineOfText,
  linksSchema,
  referenceSchema,
} from "./fields";
import { barSchema } from "./market";
import { pageSchema, pagingParams } from "./paging";
import { defineRoute } from "./route-contract";

export const MAX_PRICE_FILE_BYTES = 50 * 1024 * 1024;

const coverageSchema = z.object({ firstDate: daySchema, lastDate: daySchema });

export const GENERATOR_MODELS = ["PRICES", "ECONOMY"] as const;

export const datasetSchema = z.object({
  id: z.string(),
  name: z.string(),
  ownerId: z.string().nullable(),
  published: z.boolean(),
  /** Its companies and prices are made up, and it takes no others. */
  generated: z.boolean(),
  /** What generated it, if anything did. */
  model: z.enum(GENERATOR_MODELS).nullable(),
  /** It was made from Robert Shiller's file, and takes nothing but a newer edition of that. */
  realHistory: z.boolean(),
  /** The span of its bars; null while it has none. */
  firstDate: daySchema.nullable(),
  lastDate: daySchema.nullable(),
  instruments: z.array(
    coverageSchema.extend({
      ticker: z.string(),
      name: z.string(),
      kind: z.enum(INSTRUMENT_KINDS),
      currency: z.string(),
      barCount: z.int(),
      period: z.enum(BAR_PERIODS),
    }),
  ),
  /** How many doubts it has in each status. */
  doubtCounts: z.record(z.enum(DOUBT_STATUSES), z.int()),
  /** The currencies that it has euro rates for, and their span. */
  rates: coverageSchema.extend({ currencies: z.array(z.string()) }).nullable(),
  createdAt: instantSchema,
  /** `files` and `delete` are among them for a caller who may change it, `publish` for an admin. */
  links: linksSchema,
});
export type DatasetResource = z.infer<typeof datasetSchema>;

export const COLUMN_ROLES = [
  "date",
  "open",
  "high",
  "low",
  "close",
  "volume",
  "dividend",
  "split",
  "ticker",
  "currency",
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];
export const DATE_ORDERS = ["DMY", "MDY", "YMD"] as const;
export const DECIMAL_MARKS = ["POINT", "COMMA"] as const;

const columnsSchema = jsonText(2_000, "columns")
  .pipe(
    z.partialRecord(z.enum(COLUMN_ROLES), z.union([z.string().min(1), z.int().min(1)]).nullable()),
  )
  .meta({
    description:
      "JSON: for each role, such as `close`, a column's header, its number from 1, or null for none",
  });

/** Prices need `ticker` and `currency`, unless the file names them. ECB rates need neither. */
export const importOptionsSchema = z.strictObject({
  ticker: z
    .string()
    .trim()
    .toUpperCase()
    .regex(/^\^?[A-Z0-9][A-Z0-9.=&_-]{0,19}$/, { error: "error.field.ticker" })
    // The API would read such an ending as the format asked for.
    .regex(/(?<!\.(JSON|XML|CSV))$/, { error: "error.field.ticker" })
    .optional(),
  currency: z
    .string()
    .trim()
    .regex(/^[A-Za-z]{3}$/, { error: "error.field.currencyCode" })
    .transform(normalizePriceCurrency)
    .refine(isCurrencyCode, { error: "error.field.unknownCurrency" })
    .optional(),
  name: lineOfText(100).optional(),
  kind: z.enum(INSTRUMENT_KINDS).optional(),
  dateOrder: z.enum(DATE_ORDERS).optional(),
  decimalMark: z.enum(DECIMAL_MARKS).optional(),
  columns: columnsSchema.optional(),
  adjustment: z.enum(["NONE", "DIVIDENDS"]).optional().meta({
    description: "`DIVIDENDS` if they were taken out of the earlier prices, which is then undone",
  }),
});
export type ImportOptions = z.infer<typeof importOptionsSchema>;

const fileSummarySchema = coverageSchema.extend({ splitCount: z.int(), dividendCount: z.int() });

export const importResultSchema = fileSummarySchema.extend({
  /** Null for a file of exchange rates, or of several instruments. */
  ticker: z.string().nullable(),
  imported: z.int(),
  skipped: z.int(),
  instruments: z.array(
    coverageSchema.extend({
      ticker: z.string(),
      currency: z.string(),
      imported: z.int(),
      skipped: z.int(),
    }),
  ),
  /** In the caller's language. */
  warnings: z.array(z.string()),
  /** The first 200 that are new or within the file's days, open ones first. */
  doubts: z.array(doubtSummarySchema),
  links: linksSchema,
});
export type ImportResult = z.infer<typeof importResultSchema>;

const fileLayoutSchema = z.object({
  /** The first 40. One without a role is ignored; one without a header has an empty name. */
  columns: z.array(
    z.object({ name: z.string(), role: z.enum([...COLUMN_ROLES, "rate"]).nullable() }),
  ),
  /** The first five rows of figures, as they are written. */
  rows: z.array(z.object({ line: z.int(), cells: z.array(z.string()) })),
});
export type FileLayout = z.infer<typeof fileLayoutSchema>;

const datasetNameSchema = z.strictObject({ name: lineOfText(80).min(1) });

export const createDatasetContract = defineRoute({
  method: "POST",
  path: "/datasets",
  summary: "Create an empty dataset",
  access: "member",
  body: datasetNameSchema,
  response: datasetSchema,
  statuses: [201],
});
export const MAX_HIDING_GAMES = 10;

const datasetListSchema = pageSchema(datasetSchema).extend({
  /** Up to 10 games in play that hide their dataset from the caller, or all of others' if `blind`. */
  hiddenBy: z.array(z.object({ id: z.string(), name: z.string(), blind: z.boolean() })),
});
export type DatasetList = z.infer<typeof datasetListSchema>;

export const listDatasetsContract = defineRoute({
  method: "GET",
  path: "/datasets",
  summary: "List the datasets that the caller may use",
  access: "member",
  query: z.object(pagingParams(["createdAt", "name"], "desc")),
  response: datasetListSchema,
});
export const getDatasetContract = defineRoute({
  method: "GET",
  path: "/datasets/{id}",
  summary: "Read a dataset and its coverage",
  access: "member",
  response: datasetSchema,
});
export const changeDatasetContract = defineRoute({
  method: "PATCH",
  path: "/datasets/{id}",
  summary: "Rename a dataset or, as an admin, publish or withdraw it",
  access: "member",
  body: datasetNameSchema.extend({ published: z.boolean() }).partial(),
  response: datasetSchema,
});
export const deleteDatasetContract = defineRoute({
  method: "DELETE",
  path: "/datasets/{id}",
  summary: "Erase a dataset that no game uses",
  access: "member",
});
export const importFileContract = defineRoute({
  method: "POST",
  path: "/datasets/{id}/files",
  summary: "Import a file of prices or ECB rates",
  access: "member",
  upload: { maxBytes: MAX_PRICE_FILE_BYTES },
  body: importOptionsSchema,
  response: importResultSchema,
  statuses: [201],
});
export const previewFileContract = defineRoute({
  ...importFileContract,
  path: "/datasets/{id}/previews",
  summary: "Read a file as an import would, and store nothing",
  response: fileSummarySchema.extend({
    content: z.enum(["PRICES", "RATES", "HISTORY"]),
    /** Proposed from the options, the file's name and the built-in catalogue; null if unknown. */
    ticker: z.string().nullable(),
    name: z.string().nullable(),
    currency: z.string().nullable(),
    kind: z.enum(INSTRUMENT_KINDS).nullable(),
    rowCount: z.int(),
    skipped: z.int(),
    warnings: z.array(z.string()),
    doubts: importResultSchema.shape.doubts,
    /** At most 200 closes, evenly spread, for a small chart. Of the first instrument. */
    closes: z.array(z.object({ date: daySchema, close: decimalText })),
    /** Its layout is one whose prices often have the dividends taken out: see `adjustment`. */
    mayBeAdjusted: z.boolean(),
    layout: fileLayoutSchema,
    /** Empty unless the file holds several. */
    instruments: z.array(
      coverageSchema.extend({
        ticker: z.string(),
        currency: z.string().nullable(),
        rowCount: z.int(),
      }),
    ),
  }),
  statuses: [200],
});
export const previewFileLayoutContract = defineRoute({
  ...importFileContract,
  path: "/datasets/{id}/layouts",
  summary: "Show a file's columns and first rows, even if its headers are unknown",
  response: fileLayoutSchema,
  statuses: [200],
});
export type FilePreview = z.infer<typeof previewFileContract.response>;

export const getDatasetBarsContract = defineRoute({
  method: "GET",
  path: "/datasets/{id}/bars",
  summary: "Read an instrument's bars, as stored",
  access: "member",
  query: z.object({ ticker: referenceSchema.toUpperCase() }),
  response: z.object({
    content: z.array(
      barSchema.extend({
        dividend: decimalText.nullable(),
        /** Such as "7:1". */ split: z.string().nullable(),
      }),
    ),
    links: linksSchema,
  }),
});
export const deleteDatasetInstrumentContract = defineRoute({
  method: "DELETE",
  path: "/datasets/{id}/instruments/{ticker}",
  summary: "Remove an instrument from a dataset that no game uses",
  access: "member",
});
export const deleteDatasetRatesContract = defineRoute({
  method: "DELETE",
  path: "/datasets/{id}/rates",
  summary: "Remove all exchange rates from a dataset that no game uses",
  access: "member",
});
