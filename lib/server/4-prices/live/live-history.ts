import { LRUCache } from "lru-cache";
import type { Bar, Dividend, Split } from "@/lib/domain/prices/prices";
import { daysNeeded } from "@/lib/domain/research/past-summary";
import { DAY_MS, HOUR_MS, MINUTE_MS, startOfDay } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { FeedInterval } from "../feed/feed";
import { ProviderError, type ProviderSeries } from "../feed/provider";
import { splitsIn } from "../feed/series-days";
import { askProvider } from "../provider/ask-provider";
import { fetchOnDemand } from "./on-demand";
import { datedBars, LEASE_MS } from "./poll";
import { soundBars } from "./sound-bars";
import { pollDelayMs } from "./trading-hours";

const RETRY_MS = MINUTE_MS / 2;
/** As a share of the close before it. */
const LARGEST_SOUND_DIVIDEND = 0.1;

/** How far back each interval reaches, and how long a fetch of it serves while the exchange trades. */
const HISTORY_SPANS: Readonly<Record<FeedInterval, { days: number; lifeMs: number }>> = {
  MINUTE_1: { days: 6, lifeMs: 2 * MINUTE_MS },
  MINUTE_5: { days: 30, lifeMs: 5 * MINUTE_MS },
  MINUTE_30: { days: 55, lifeMs: 15 * MINUTE_MS },
  HOUR: { days: 365, lifeMs: 30 * MINUTE_MS },
  DAY: { days: 3_660, lifeMs: HOUR_MS },
};

export interface StoredHistory {
  bars: Bar[];
  splits: Split[];
  /** Of daily bars. Left out where they are unknown, as in what earlier releases stored. */
  dividends?: Dividend[];
}

const NO_HISTORY: StoredHistory = { bars: [], splits: [] };

/** Those of the last year. One in another currency, or so large that it may be a slip, leaves all unknown. */
function dividendsIn(
  ticker: string,
  series: ProviderSeries,
  bars: readonly Bar[],
): Dividend[] | undefined {
  const fromMs = clock.nowMs() - daysNeeded("DAY") * DAY_MS;
  const recent = series.dividends.filter(({ day }) => startOfDay(day) >= fromMs);
  const isSound = recent.every(({ day, perShare, currency }) => {
    const before = bars.findLast(({ startMs }) => startMs < startOfDay(day));
    return (
      !currency && Number(perShare) <= LARGEST_SOUND_DIVIDEND * Number(before?.close ?? Infinity)
    );
  });
  if (!isSound) return undefined;
  return recent.map(({ day, perShare }) => ({
    kind: "DIVIDEND",
    ticker,
    timeMs: startOfDay(day),
    perShare,
  }));
}

async function toHistory(
  ticker: string,
  interval: FeedInterval,
  series: ProviderSeries,
): Promise<StoredHistory> {
  const checked = await soundBars(datedBars(series, interval), series);
  const bars = checked.bars.flatMap((bar) => bar ?? []);
  return {
    bars,
    dividends: interval === "DAY" ? dividendsIn(ticker, series, bars) : undefined,
    splits: splitsIn(checked.days).flatMap(({ day, newShares, oldShares }): Split[] => {
      const timeMs = startOfDay(day);
      const previousClose = bars.findLast(({ startMs }) => startMs < timeMs)?.close;
      // Known "since ever": it restates charts, and never reaches a portfolio.
      return previousClose
        ? [{ kind: "SPLIT", ticker, timeMs, knownMs: 0, newShares, oldShares, previousClose }]
        : [];
    }),
  };
}

async function refresh(ticker: string, interval: FeedInterval): Promise<void> {
  const nowMs = clock.nowMs();
  const claimed = await db().$executeRaw`
    INSERT INTO "LiveHistory" AS h (ticker, interval, "nextFetchAt") VALUES (${ticker}, ${interval}, ${new Date(nowMs + LEASE_MS)})
    ON CONFLICT (ticker, interval) DO UPDATE SET "nextFetchAt" = excluded."nextFetchAt" WHERE h."nextFetchAt" <= ${new Date(nowMs)}`;
  if (claimed === 0) return;
  const { days, lifeMs } = HISTORY_SPANS[interval];
  const where = { ticker_interval: { ticker, interval } };
  try {
    const series = await askProvider(
      { ticker, interval, fromMs: nowMs - days * DAY_MS },
      "viewers",
    );
    const nextFetchAt = new Date(nowMs + pollDelayMs(series.session, nowMs, lifeMs));
    await db().liveHistory.update({
      where,
      data: { series: (await toHistory(ticker, interval, series)) as object, nextFetchAt },
    });
  } catch (error) {
    if (!(error instanceof ProviderError)) throw error;
    await db().liveHistory.update({
      where,
      data: { nextFetchAt: new Date(clock.nowMs() + RETRY_MS) },
    });
  }
}

const cached = new LRUCache<string, StoredHistory>({
  maxSize: 500_000,
  sizeCalculation: ({ bars }) => bars.length + 1,
  ttl: MINUTE_MS,
});

/** When the provider fails, whatever was fetched last; at worst no bars. */
export async function historyOf(ticker: string, interval: FeedInterval): Promise<StoredHistory> {
  const key = `${ticker} ${interval}`;
  const known = cached.get(key);
  if (known) return known;
  const read = async (): Promise<{ history: StoredHistory | null; lifeMs: number }> => {
    const row = await db().liveHistory.findUnique({
      where: { ticker_interval: { ticker, interval } },
    });
    return {
      history: (row?.series ?? null) as StoredHistory | null,
      lifeMs: (row?.nextFetchAt.getTime() ?? 0) - clock.nowMs(),
    };
  };
  // Nothing stored and more than a lease to wait means that the last try failed.
  const isSettled = ({ history, lifeMs }: Awaited<ReturnType<typeof read>>): boolean =>
    lifeMs > (history ? 0 : LEASE_MS);
  let stored = await read();
  if (!isSettled(stored)) {
    await fetchOnDemand(
      key,
      () => refresh(ticker, interval),
      async () => isSettled(await read()),
    );
    stored = await read();
  }
  if (stored.history) cached.set(key, stored.history);
  return stored.history ?? NO_HISTORY;
}

/** The daily history since a time, as it was last fetched, without asking the provider. */
export async function storedDays(ticker: string, fromMs: number): Promise<StoredHistory> {
  const [row] = await db().$queryRaw<{ history: StoredHistory }[]>`
    SELECT series || jsonb_build_object('bars', jsonb_path_query_array(
      series, '$.bars[*] ? (@.startMs >= $from)', jsonb_build_object('from', ${fromMs}::bigint))) AS history
    FROM "LiveHistory" WHERE ticker = ${ticker} AND interval = 'DAY' AND series IS NOT NULL`;
  return row?.history ?? NO_HISTORY;
}

/** Of whichever intervals have been fetched, without asking the provider. */
export async function storedSplits(ticker: string): Promise<Split[]> {
  const rows = await db().$queryRaw<{ split: Split }[]>`
    SELECT DISTINCT ON (split->'timeMs') split FROM "LiveHistory", jsonb_array_elements(series->'splits') split
    WHERE ticker = ${ticker} ORDER BY split->'timeMs'`;
  return rows.map(({ split }) => split);
}
