import {
  DEFAULT_HISTORY_BARS,
  MAX_HISTORY_BARS,
  type HistoryQuery,
  type HistoryResource,
} from "@/lib/contract/market";
import { violationAt } from "@/lib/contract/violations";
import type { Instrument } from "@/lib/domain/prices/instrument";
import { mergeBars } from "@/lib/domain/prices/merge-bars";
import { INTERVALS, type Bar, type Interval, type Split } from "@/lib/domain/prices/prices";
import { restateBars } from "@/lib/domain/prices/restate";
import { DAY_MS, dayOf, endOfDay, momentText, startOfDay } from "@/lib/domain/time/time";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Feed } from "../feed/feed";
import { hrefOfHistory, hrefOfInstrument } from "./instrument-resource";
import type { GameMarket } from "./open-feed";

const MOST_DAYS_IN = { WEEK: 7, MONTH: 31 } as const;

/** Those that may be asked for. One finer than the feed's period gets the bars that there are. */
export function acceptedIntervals(feed: Feed): Interval[] {
  return [...feed.intervals, "WEEK", "MONTH"];
}

function servedInterval({ period }: Feed, interval: Interval): Interval {
  const isTooFine = period !== "DAY" && INTERVALS.indexOf(interval) < INTERVALS.indexOf(period);
  return isTooFine ? period : interval;
}

/** Finest first. */
export function intervalsOf(feed: Feed): Interval[] {
  return acceptedIntervals(feed).filter((interval) => servedInterval(feed, interval) === interval);
}

export function requireInterval(feed: Feed, interval: Interval): void {
  if (!acceptedIntervals(feed).includes(interval))
    throw invalid(violationAt("i", "oneOf", { options: intervalsOf(feed).join(", ") }));
}

export function isIntraday(interval: Interval): boolean {
  return INTERVALS.indexOf(interval) < INTERVALS.indexOf("DAY");
}

export async function splitsSince(
  feed: Feed,
  tickers: readonly string[],
  afterMs: number,
  untilMs = Infinity,
): Promise<Split[]> {
  return (await feed.corporateActions(tickers, afterMs)).filter(
    (action): action is Split =>
      action.kind === "SPLIT" && action.timeMs > afterMs && action.timeMs <= untilMs,
  );
}

/** The latest `count` bars within the bounds, in the shares of the feed's own day. */
export async function restatedBars(
  feed: Feed,
  ticker: string,
  asked: Interval,
  { fromMs, toMs, count }: { fromMs?: number; toMs?: number; count: number },
): Promise<{ bars: Bar[]; splits: Split[] }> {
  // Bars of the feed's own period are never merged: a blind game's shift can put two in one month.
  const interval = servedInterval(feed, asked) === feed.period ? "DAY" : asked;
  const merged = interval === "WEEK" || interval === "MONTH";
  const asTraded = await feed.bars(ticker, {
    fromMs,
    toMs,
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
  count = query.fd ? MAX_HISTORY_BARS : DEFAULT_HISTORY_BARS,
): Promise<HistoryResource> {
  const { fd, td } = query;
  const asked = query.i ?? (feed.intervals.includes("MINUTE_30") ? "MINUTE_30" : "DAY");
  requireInterval(feed, asked);
  const interval = servedInterval(feed, asked);
  const { bars, splits } = await restatedBars(feed, instrument.id, interval, {
    fromMs: fd === undefined ? undefined : startOfDay(fd),
    toMs: td === undefined ? undefined : endOfDay(td),
    count,
  });
  const intraday = isIntraday(interval);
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
    links: linksOf(hrefOfHistory(gameId, instrument, { i: interval, fd: fd ?? "", td: td ?? "" }), {
      instrument: hrefOfInstrument(gameId, instrument),
    }),
  };
}

/** The bars from the one that was last at `sinceMs` on. Null after a split, which restates them all. */
export async function historyTail(
  market: GameMarket,
  instrument: Instrument,
  query: HistoryQuery,
  sinceMs: number,
): Promise<Pick<HistoryResource, "content"> | null> {
  const { feed } = market;
  const count = Math.ceil((feed.nowMs - sinceMs) / DAY_MS) + 1;
  if (count > MAX_HISTORY_BARS || (await splitsSince(feed, [instrument.id], sinceMs)).length > 0)
    return null;
  const { content } = await describeHistory(market, instrument, query, count);
  const held = content.findLastIndex(({ date }) => date <= dayOf(sinceMs));
  return { content: content.slice(Math.max(held, 0)) };
}
