import type { Bar } from "@/lib/domain/prices/prices";
import type { Close } from "@/lib/domain/results/equity-curve";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import type { Feed, FeedInterval } from "@/lib/server/4-prices/feed/feed";

/** More days than any dataset can hold. */
const MAX_BARS = 150_000;

export interface Resolution {
  interval: FeedInterval;
  lengthMs: number;
}

export const DAILY: Resolution = { interval: "DAY", lengthMs: DAY_MS };

const FINER: readonly (Resolution & { upToAgeMs: number })[] = [
  { interval: "MINUTE_1", lengthMs: MINUTE_MS, upToAgeMs: 4 * HOUR_MS },
  { interval: "MINUTE_30", lengthMs: 30 * MINUTE_MS, upToAgeMs: 7 * DAY_MS },
];

/** A young portfolio's curve is drawn finer than by days, or its first lesson would be one dot. */
export function resolutionFor(feed: Feed, openedMs: number): Resolution {
  const fits = FINER.find(
    ({ interval, upToAgeMs }) =>
      feed.intervals.includes(interval) && feed.nowMs - openedMs <= upToAgeMs,
  );
  return fits ?? DAILY;
}

/** The opening, the end of each finished bar since, and now. */
export async function timesSince(
  feed: Feed,
  openedMs: number,
  { lengthMs }: Resolution,
): Promise<number[]> {
  const firstEndMs = (Math.floor(openedMs / lengthMs) + 1) * lengthMs - 1;
  const ends =
    lengthMs === DAY_MS
      ? await feed.dayCloses(openedMs)
      : Array.from(
          { length: Math.ceil((feed.nowMs - firstEndMs) / lengthMs) },
          (_, bar) => firstEndMs + bar * lengthMs,
        );
  return [...new Set([openedMs, ...ends, feed.nowMs])];
}

/** From the bar in which `openedMs` falls. The last one ends now. */
export async function barsSince(
  feed: Feed,
  ticker: string,
  openedMs: number,
  { interval, lengthMs }: Resolution,
): Promise<(Bar & { endMs: number })[]> {
  const fromMs = Math.floor(openedMs / lengthMs) * lengthMs;
  const bars = await feed.bars(ticker, { interval, fromMs, limit: MAX_BARS });
  return bars.map((bar) => ({ ...bar, endMs: Math.min(bar.startMs + lengthMs - 1, feed.nowMs) }));
}

/** An instrument's prices at the opening, at the end of each bar since, and now. */
export async function closesSince(
  feed: Feed,
  ticker: string,
  openedMs: number,
  resolution: Resolution,
): Promise<Close[]> {
  const [first, bars, latest] = await Promise.all([
    feed.quoteAt(ticker, openedMs),
    barsSince(feed, ticker, openedMs, resolution),
    feed.quoteAt(ticker, feed.nowMs),
  ]);
  return [
    ...(first ? [{ ticker, timeMs: openedMs, price: first.last }] : []),
    ...bars.map(({ endMs, close }) => ({ ticker, timeMs: endMs, price: close })),
    ...(latest ? [{ ticker, timeMs: feed.nowMs, price: latest.last }] : []),
  ];
}
