import type { Holding } from "@/lib/domain/forecasts/outcome";
import type { DecimalText } from "@/lib/domain/money/decimal";
import type { SeriesEnd } from "@/lib/domain/prices/prices";
import { DAY_MS, dayOf, endOfDay, startOfDay } from "@/lib/domain/time/time";
import type { Feed } from "@/lib/server/4-prices/feed/feed";

export interface Span {
  startMs: number;
  endMs: number;
}

interface PricedSpan extends Span {
  priceAt: (timeMs: number) => Promise<DecimalText | undefined>;
}

/** Longer than any exchange stays shut. */
const HOLIDAYS_MS = 14 * DAY_MS;
const MOST_BARS = 500;

/** A live feed keeps quotes only of the times when somebody looked, so there the days' closes count. */
async function byCloses(feed: Feed, ticker: string, span: Span): Promise<PricedSpan | null> {
  const bars = await feed.bars(ticker, {
    interval: "DAY",
    fromMs: span.startMs - HOLIDAYS_MS,
    toMs: span.endMs + HOLIDAYS_MS,
    limit: MOST_BARS,
  });
  const last = bars.find(({ startMs }) => startMs >= startOfDay(dayOf(span.endMs)));
  if (!last) return null;
  return {
    startMs: endOfDay(dayOf(span.startMs)),
    endMs: endOfDay(dayOf(last.startMs)),
    priceAt: (timeMs) => Promise.resolve(bars.findLast((bar) => bar.startMs <= timeMs)?.close),
  };
}

/**
 * What became of a share over a span that has passed. NO_CLOSE where the close that ends it is yet
 * to come, and NOT_KNOWN while a provider's prices are missing.
 */
export async function holdingOver(
  feed: Feed,
  ticker: string,
  asked: Span,
): Promise<(Holding & { endMs: number; seriesEnd?: SeriesEnd }) | "NO_CLOSE" | "NOT_KNOWN"> {
  // It has a live feed fetch what it has missed.
  const latest = await feed.quoteAt(ticker, feed.nowMs);
  if (!latest || feed.completeUntilMs(ticker) < asked.endMs) return "NOT_KNOWN";
  const span = feed.forgetsQuotes
    ? await byCloses(feed, ticker, asked)
    : { ...asked, priceAt: async (timeMs: number) => (await feed.quoteAt(ticker, timeMs))?.last };
  if (!span || span.endMs > feed.nowMs) return "NO_CLOSE";
  const { startMs, endMs, priceAt } = span;
  const [firstPrice, lastPrice] = [await priceAt(startMs), await priceAt(endMs)];
  if (!firstPrice || !lastPrice || feed.completeUntilMs(ticker) < endMs) return "NOT_KNOWN";
  const within = (await feed.corporateActions([ticker], startMs)).filter(
    ({ timeMs }) => timeMs > startMs && timeMs <= endMs,
  );
  const actions = await Promise.all(
    within.map(async (action) =>
      action.kind === "DIVIDEND"
        ? { ...action, reinvestedAt: (await priceAt(action.timeMs)) ?? lastPrice }
        : action,
    ),
  );
  const seriesEnd = within.find((action) => action.kind === "SERIES_END");
  return { firstPrice, lastPrice, actions, endMs, seriesEnd };
}
