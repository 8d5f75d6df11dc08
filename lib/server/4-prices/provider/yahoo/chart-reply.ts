import * as z from "zod";

/** Between 1900 and 2100, so that each is a date. */
const seconds = z.number().min(-2_208_988_800).max(4_102_444_800);
const period = z.object({ start: seconds, end: seconds });
const periodsByDay = z.array(z.array(period));
const column = z.array(z.number().nullable()).nullish();

const meta = z.object({
  currency: z.string().nullish(),
  dataGranularity: z.string().nullish(),
  instrumentType: z.string().nullish(),
  longName: z.string().nullish(),
  shortName: z.string().nullish(),
  exchangeTimezoneName: z.string().nullish(),
  regularMarketPrice: z.number().nullish(),
  regularMarketTime: seconds.nullish(),
  currentTradingPeriod: z.object({ regular: period }).nullish().catch(null),
  tradingPeriods: z
    .union([periodsByDay, z.object({ regular: periodsByDay }).transform(({ regular }) => regular)])
    .nullish()
    .catch(null),
});

const split = z.object({
  date: seconds,
  numerator: z.number().positive(),
  denominator: z.number().positive(),
});

const chart = z.object({
  meta,
  timestamp: z.array(seconds).nullish(),
  events: z
    .object({
      splits: z.record(z.string(), split).nullish(),
      dividends: z
        .record(
          z.string(),
          z.object({ date: seconds, amount: z.number().nullish(), currency: z.string().nullish() }),
        )
        .nullish(),
    })
    .nullish(),
  indicators: z
    .object({
      quote: z.array(
        z.object({ open: column, high: column, low: column, close: column, volume: column }),
      ),
    })
    .nullish(),
});
export type Chart = z.infer<typeof chart>;

/** What the v8 chart endpoint answers, well or not. */
export const chartReply = z.object({
  chart: z.object({
    result: z.array(chart).nullable(),
    error: z.object({ code: z.string() }).nullish(),
  }),
});
