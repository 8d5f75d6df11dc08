import {
  DEFAULT_HISTORY_BARS,
  MAX_HISTORY_BARS,
  type HistoryQuery,
  type HistoryResource,
} from "@/lib/contract/market";
import { violationAt } from "@/lib/contract/violations";
import type { Instrument } from "@/lib/domain/instrument";
import { mergeBars } from "@/lib/domain/merge-bars";
import type { Bar, Interval, Split } from "@/lib/domain/prices";
import { restateBars } from "@/lib/domain/restate";
import { dayOf, endOfDay, momentText, startOfDay } from "@/lib/domain/time";
import { invalid } from "../http/api-error";
import { linksOf } from "../http/links";
import type { Feed } from "./feed";
import { hrefOfHistory, hrefOfInstrument } from "./instrument-resource";
import type { GameMarket } from "./open-feed";

const MOST_DAYS_IN = { WEEK: 7, MONTH: 31 } as const;

export function intervalsOf(feed: Feed): Interval[] {
  return [...feed.intervals, "WEEK", "MONTH"];
}

export async function splitsSince(
  feed: Feed,
  tickers: readonly string[],
  afterMs: number,
): Promise<Split[]> {
  return (await feed.corporateActions(tickers, afterMs)).filter(
    (action): action is Split => action.kind === "SPLIT" && action.timeMs > afterMs,
  );
}

async function restatedBars(
  feed: Feed,
  ticker: string,
  interval: Interval,
  { fd, td }: HistoryQuery,
): Promise<{ bars: Bar[]; splits: Split[] }> {
  const count = fd ? MAX_HISTORY_BARS : DEFAULT_HISTORY_BARS;
  const merged = interval === "WEEK" || interval === "MONTH";
  const asTraded = await feed.bars(ticker, {
    fromMs: fd === undefined ? undefined : startOfDay(fd),
    toMs: td === undefined ? undefined : endOfDay(td),
    // One period more than is shown, so that the limit cuts no shown period short.
    ...(merged
      ? { interval: "DAY", limit: (count + 1) * MOST_DAYS_IN[interval] }
      : { interval, limit: count }),
  });
  const splits = asTraded[0] ? await splitsSince(feed, [ticker], asTraded[0].startMs) : [];
  const bars = restateBars(asTraded, splits);
  return { bars: merged ? mergeBars(bars, interval).slice(-count) : bars, splits };
}

export async function describeHistory(
  { gameId, feed }: GameMarket,
  instrument: Instrument,
  query: HistoryQuery,
): Promise<HistoryResource> {
  const offered = intervalsOf(feed);
  const interval = query.i ?? (offered.includes("MINUTE_30") ? "MINUTE_30" : "DAY");
  if (!offered.includes(interval))
    throw invalid(violationAt("i", "oneOf", { options: offered.join(", ") }));
  const { bars, splits } = await restatedBars(feed, instrument.id, interval, query);
  const intraday = offered.indexOf(interval) < offered.indexOf("DAY");
  return {
    id: instrument.id,
    interval,
    source: feed.source,
    content: bars.map(({ startMs, open, high, low, close, volume }) => ({
      date: intraday ? momentText(startMs) : dayOf(startMs),
      open,
      high,
      low,
      close,
      volume,
    })),
    splits: splits.map(({ timeMs, newShares, oldShares }) => ({
      date: momentText(timeMs),
      newShares,
      oldShares,
    })),
    links: linksOf(
      hrefOfHistory(gameId, instrument, { i: interval, fd: query.fd ?? "", td: query.td ?? "" }),
      {
        instrument: hrefOfInstrument(gameId, instrument),
      },
    ),
  };
}
