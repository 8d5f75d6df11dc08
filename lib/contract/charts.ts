import * as z from "zod";
import { CHART_RANGE_IDS } from "@/lib/domain/prices/chart-ranges";
import { referenceSchema, wholeNumberParam } from "./fields";
import { historyQuery } from "./market";
import { defineRoute } from "./route-contract";
import { violation } from "./violations";

/** `min` and `max` are in bars. */
const AVERAGES = { count: 3, min: 2, max: 200 };

const averagesSchema = z
  .string()
  .refine(
    (text) => {
      const lengths = text.split(",");
      const isLength = (length: string): boolean =>
        /^\d+$/.test(length) && Number(length) >= AVERAGES.min && Number(length) <= AVERAGES.max;
      return lengths.length <= AVERAGES.count && lengths.every(isLength);
    },
    violation("averages", AVERAGES),
  )
  .transform((text) => [...new Set(text.split(",").map(Number))]);

const chartQuery = historyQuery
  .safeExtend({
    range: referenceSchema.toUpperCase().pipe(z.enum(CHART_RANGE_IDS)).optional(),
    width: wholeNumberParam(240, 2_000).default(720),
    height: wholeNumberParam(160, 1_200).default(400),
    /** The lengths of moving averages: "20,50". */
    averages: averagesSchema.optional(),
    theme: z.enum(["light", "dark"]).default("light"),
  })
  .refine(({ range, fd }) => !range || !fd, { path: ["range"], ...violation("rangeOrStart") });
export type ChartQuery = z.infer<typeof chartQuery>;

const draw = {
  method: "GET",
  access: "anyone",
  query: chartQuery,
  mediaType: "image/svg+xml",
} as const;

export const getStockChartContract = defineRoute({
  ...draw,
  path: "/charts/stocks/{id}",
  summary: "Draw a stock's history as an SVG picture",
});
export const getIndexChartContract = defineRoute({
  ...draw,
  path: "/charts/indices/{id}",
  summary: "Draw an index's history as an SVG picture",
});
