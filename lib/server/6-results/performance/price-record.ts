import type { Close } from "@/lib/domain/results/equity-curve";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "@/lib/domain/time/time";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { bareBarsOf, MAX_BARS } from "@/lib/server/4-prices/feed/bare-bars";
import type { BareBar, Feed, FeedInterval } from "@/lib/server/4-prices/feed/feed";

export interface Resolution {
  interval: FeedInterval;
  lengthMs: number;
}

/** The points of a curve: its start, the end of each finished bar since, and the feed's time. */
export interface Timeline {
  feed: Feed;
  startMs: number;
  resolution: Resolution;
}

/** Both bounds are inside. */
export interface Span {
  fromMs: number;
  untilMs: number;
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

/** A timeline's points from `fromMs` on, which is its start or just after one of them. */
export async function timesOf(
  { feed, startMs, resolution: { lengthMs } }: Timeline,
  fromMs = startMs,
): Promise<number[]> {
  const firstEndMs = (Math.floor(fromMs / lengthMs) + 1) * lengthMs - 1;
  const ends =
    lengthMs === DAY_MS
      ? await feed.dayCloses(Math.max(startMs, fromMs - 1))
      : Array.from(
          { length: Math.ceil((feed.nowMs - firstEndMs) / lengthMs) },
          (_, bar) => firstEndMs + bar * lengthMs,
        );
  return [...new Set([...(fromMs === startMs ? [startMs] : []), ...ends, feed.nowMs])];
}

/** Describes a curve's last points without going through the earlier ones. */
export async function pointsFrom<Point>(
  timesMs: readonly number[],
  fromMs: number,
  describe: (timeMs: number, point: number) => Point,
): Promise<Point[]> {
  const first = timesMs.findLastIndex((timeMs) => timeMs < fromMs) + 1;
  const points: Point[] = [];
  await inSlices(timesMs.slice(first), (timeMs) =>
    points.push(describe(timeMs, first + points.length)),
  );
  return points;
}

/** Those that end within the span. An unfinished one ends now. */
export async function barsIn(
  { feed, resolution: { interval, lengthMs } }: Timeline,
  ticker: string,
  span: Span,
): Promise<(BareBar & { endMs: number })[]> {
  const fromMs = Math.floor(span.fromMs / lengthMs) * lengthMs;
  const request = { interval, fromMs, toMs: span.untilMs, limit: MAX_BARS };
  return (await bareBarsOf(feed, ticker, request))
    .map((bar) => ({ ...bar, endMs: Math.min(bar.startMs + lengthMs - 1, feed.nowMs) }))
    .filter(({ endMs }) => endMs <= span.untilMs);
}

async function readCloses(timeline: Timeline, ticker: string, span: Span): Promise<Close[]> {
  const { feed, startMs } = timeline;
  const [first, bars, latest] = await Promise.all([
    span.fromMs <= startMs ? feed.quoteAt(ticker, startMs) : null,
    barsIn(timeline, ticker, span),
    span.untilMs >= feed.nowMs ? feed.quoteAt(ticker, feed.nowMs) : null,
  ]);
  return [
    ...(first ? [{ ticker, timeMs: startMs, price: first.last }] : []),
    ...bars.map(({ endMs, close }) => ({ ticker, timeMs: endMs, price: close })),
    ...(latest ? [{ ticker, timeMs: feed.nowMs, price: latest.last }] : []),
  ];
}

/** Longer than a step of a clock. */
const MAX_SHARED_SPAN_MS = 40 * DAY_MS;
/** After a step, all the players of a game ask the same feed for the same few closes. */
const sharedCloses = new WeakMap<Feed, Map<string, readonly Close[]>>();

/** An instrument's prices at those of a timeline's points that lie within the span. */
export async function closesIn(
  timeline: Timeline,
  ticker: string,
  span: Span,
): Promise<readonly Close[]> {
  const { feed, startMs, resolution } = timeline;
  const { fromMs, untilMs } = span;
  if (fromMs <= startMs || feed.nowMs - fromMs > MAX_SHARED_SPAN_MS)
    return readCloses(timeline, ticker, span);
  const known = sharedCloses.get(feed) ?? new Map<string, readonly Close[]>();
  sharedCloses.set(feed, known);
  const key = [ticker, resolution.interval, fromMs, untilMs].join(" ");
  const closes = known.get(key) ?? (await readCloses(timeline, ticker, span));
  known.set(key, closes);
  return closes;
}
