import type { Hindsight } from "@/lib/domain/debrief/gain-since";
import { firstDayOf, untouchedBook } from "@/lib/domain/debrief/untouched";
import type { BidAndAsk, PriceStep } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import { HistoryWalk } from "@/lib/domain/trading/history-walk";
import { mayBeForced } from "@/lib/domain/trading/settling-need";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { pricesSince } from "@/lib/server/5-trading/past-prices";
import { isInPlay } from "@/lib/server/5-trading/portfolio";
import { tickersIn } from "@/lib/server/5-trading/read-ledger";
import { barsIn, DAILY, type Resolution } from "../performance/price-record";
import { trackOf, type Track } from "../performance/track";
import type { TrackRecord } from "../performance/track-record";

/** A step a day, whatever the feed's own are. A forced order needs only the open. */
async function dailySteps(feed: Feed, tickers: string[], fromMs: number): Promise<PriceStep[]> {
  const timeline = { feed, startMs: fromMs, resolution: DAILY };
  const days = new Map<number, Map<string, BidAndAsk>>();
  for (const ticker of tickers) {
    for (const bar of await barsIn(timeline, ticker, { fromMs, untilMs: feed.nowMs })) {
      const { startMs, close, open = close } = bar;
      const flat = { open, high: open, low: open, close: open };
      const prices = days.get(startMs) ?? new Map<string, BidAndAsk>();
      days.set(startMs, prices.set(ticker, { bid: flat, ask: flat }));
    }
  }
  return [...days]
    .sort(([a], [b]) => a - b)
    .map(([startMs, prices]) => {
      const timeMs = Math.min(startMs + DAY_MS - 1, feed.nowMs);
      return { kind: "BAR", startMs, timeMs, closesDay: true, prices };
    });
}

/** Null for a player who did stop after their first day. */
export async function untouchedTrack(
  record: TrackRecord,
  hindsight: Hindsight,
  forced: ReadonlySet<string>,
  resolution: Resolution,
): Promise<Track | null> {
  const { portfolio, history, feed } = record;
  const firstDay = firstDayOf(history.postings, forced);
  if (!firstDay) return null;
  const { kept, stopMs } = firstDay;
  const borrows = mayBeForced(new HistoryWalk(portfolio.book, kept).bookAt(stopMs));
  const trades = borrows ? kept.filter(({ kind }) => kind === "TRADE") : [];
  const book = await finishInSlices(
    untouchedBook(portfolio.book, firstDay, {
      ...hindsight,
      priceAt: await pricesSince(feed, trades, hindsight.actions),
      steps: await dailySteps(feed, tickersIn(trades), stopMs),
      isOver: !isInPlay(portfolio),
    }),
  );
  const whatIf = { name: "untouched", postings: book.unsaved.postings };
  return trackOf(record, { resolution, whatIf, askedBy: null });
}
