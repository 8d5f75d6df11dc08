import { LRUCache } from "lru-cache";
import { CURRENCIES, majorUnitOf } from "@/lib/domain/money/currency";
import type { Instrument } from "@/lib/domain/prices/instrument";
import {
  dayNumber,
  holderCloses,
  type HolderCloses,
  type PricePast,
} from "@/lib/domain/research/holder-closes";
import { daysNeeded, summarizePast, type PastSummary } from "@/lib/domain/research/past-summary";
import { DAY_MS } from "@/lib/domain/time/time";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { outsideAmbientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { finishedPastOf } from "../feed/bare-bars";
import { benchmarkOf } from "../feed/benchmark";
import type { Feed } from "../feed/feed";

/** About 200 bytes for each instrument that was asked about, and 30 kB for each benchmark. */
const DAYS_KEPT = 100;
/** About 10 kB each. */
const SERIES_KEPT = 1_000;

/** Promises, so that those who ask at the same moment share the work. */
interface Kept {
  summaries: Map<string, Promise<PastSummary | null>>;
  markets: Map<string, Promise<HolderCloses | null>>;
  anyDividend: Map<string, Promise<boolean>>;
}

const days = new LRUCache<string, Kept>({ max: DAYS_KEPT });

function keptFor({ pastKey }: Feed): Kept {
  const kept = days.get(pastKey) ?? {
    summaries: new Map(),
    markets: new Map(),
    anyDividend: new Map(),
  };
  days.set(pastKey, kept);
  return kept;
}

function once<Value>(
  kept: Map<string, Promise<Value>>,
  key: string,
  work: () => Promise<Value>,
): Promise<Value> {
  const known = kept.get(key);
  if (known) return known;
  const working = outsideAmbientTransaction(work);
  kept.set(key, working);
  working.catch(() => kept.delete(key));
  return working;
}

function windowStartMs({ nowMs, period }: Feed): number {
  return (dayNumber(nowMs) - daysNeeded(period)) * DAY_MS;
}

function pastOf(feed: Feed, ticker: string): Promise<PricePast> {
  return finishedPastOf(feed, ticker, windowStartMs(feed));
}

/** Where nobody pays, the price files had no dividends in them, and a yield of 0 would be untrue. */
async function anyPays(feed: Feed): Promise<boolean> {
  for (const ticker of feed.instruments.keys()) {
    const actions = await feed.corporateActions([ticker], windowStartMs(feed));
    if (actions.some(({ kind }) => kind === "DIVIDEND")) return true;
    await restIfDue();
  }
  return false;
}

async function summarize(feed: Feed, { id, currency }: Instrument): Promise<PastSummary | null> {
  await restIfDue();
  const past = await pastOf(feed, id);
  const [first] = past.days;
  if (first === undefined) return null;
  const kept = keptFor(feed);
  const { code } = majorUnitOf(currency);
  const market = await once(kept.markets, code, async () => {
    const benchmark = benchmarkOf(feed, CURRENCIES.find((known) => known === code) ?? null);
    return benchmark ? holderCloses(await pastOf(feed, benchmark.id)) : null;
  });
  return summarizePast(holderCloses(past), {
    today: dayNumber(feed.nowMs),
    period: feed.period,
    barsPerYear: feed.barsPerYear((first + 1) * DAY_MS - 1),
    market,
    dividendsKnown: past.hasAllDividends ?? (await once(kept.anyDividend, "", () => anyPays(feed))),
  });
}

/** Worked out once a day for all games that share the feed's past. */
export function pastSummaryOf(feed: Feed, instrument: Instrument): Promise<PastSummary | null> {
  return once(keptFor(feed).summaries, instrument.id, () => summarize(feed, instrument));
}

const recentCloses = new LRUCache<string, HolderCloses>({ max: SERIES_KEPT });

/** The closes that research rests on. They cost a provider no request, so there may be none yet. */
export async function recentClosesOf(feed: Feed, ticker: string): Promise<HolderCloses> {
  const key = `${feed.pastKey} ${ticker}`;
  await restIfDue();
  const closes = recentCloses.get(key) ?? holderCloses(await pastOf(feed, ticker));
  if (closes.days.length > 0) recentCloses.set(key, closes);
  return closes;
}
