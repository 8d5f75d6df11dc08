import type { ChartQuery } from "@/lib/contract/charts";
import { DEFAULT_HISTORY_BARS, MAX_HISTORY_BARS } from "@/lib/contract/market";
import { violationAt } from "@/lib/contract/violations";
import { rangesFor, usualRange } from "@/lib/domain/prices/chart-ranges";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { movingAverage } from "@/lib/domain/prices/moving-average";
import type { Bar, Interval } from "@/lib/domain/prices/prices";
import { DAY_MS, endOfDay, startOfDay } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import type { Feed } from "../feed/feed";
import {
  acceptedIntervals,
  intervalsOf,
  isIntraday,
  requireInterval,
  restatedBars,
} from "../market/history";
import { withPrice } from "../market/instrument-resource";

export interface ChartSeries {
  bars: Pick<Bar, "startMs" | "close">[];
  intraday: boolean;
  /** Each has a value, or null, for every bar. */
  averages: { length: number; values: (number | null)[] }[];
}

function spanAskedFor(
  feed: Feed,
  { range: id, fd, i }: ChartQuery,
  endMs: number,
): { interval: Interval; fromMs?: number } {
  const ranges = rangesFor(acceptedIntervals(feed));
  if (fd) {
    const fromMs = startOfDay(fd);
    const fitting = ranges.find(({ days }) => days * DAY_MS >= endMs - fromMs);
    return { fromMs, interval: i ?? fitting?.interval ?? "WEEK" };
  }
  if (i && !id) return { interval: i };
  const range = id ? ranges.find((offered) => offered.id === id) : usualRange(intervalsOf(feed));
  if (!range) {
    const options = ranges.map((offered) => offered.id).join(", ");
    throw invalid(violationAt("range", "oneOf", { options }));
  }
  return { fromMs: endMs - range.days * DAY_MS, interval: i ?? range.interval };
}

export async function readChartSeries(
  feed: Feed,
  instrument: Instrument,
  query: ChartQuery,
): Promise<ChartSeries> {
  const toMs = query.td === undefined ? undefined : endOfDay(query.td);
  // A range ends at the last price, so that a day's chart is not empty all weekend.
  const { day } = await withPrice(feed, instrument);
  const { interval, fromMs } = spanAskedFor(feed, query, Math.min(day.timeMs, toMs ?? Infinity));
  requireInterval(feed, interval);
  const read = async (count: number, sinceMs?: number): Promise<Bar[]> =>
    (await restatedBars(feed, instrument.id, interval, { fromMs: sinceMs, toMs, count })).bars;

  const bars = await read(fromMs === undefined ? DEFAULT_HISTORY_BARS : MAX_HISTORY_BARS, fromMs);
  const lengths = bars.length > 0 ? (query.averages ?? []) : [];
  // Bars from before the range let an average begin at the left edge.
  const withEarlier = lengths.length > 0 ? await read(bars.length + Math.max(...lengths) - 1) : [];
  const closes = withEarlier.map(({ close }) => Number(close));
  return {
    bars,
    intraday: isIntraday(interval),
    averages: lengths.map((length) => ({
      length,
      values: movingAverage(closes, length).slice(-bars.length),
    })),
  };
}
