import { LRUCache } from "lru-cache";
import { seededSample } from "@/lib/domain/chance/seeded-random";
import { shareSeriesOf, type ShareSeries } from "@/lib/domain/debrief/share-series";
import { isTradable } from "@/lib/domain/prices/instrument";
import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import { Pacer } from "@/lib/server/1-runtime/concurrency/pacer";
import type { Game } from "@/lib/server/3-games/game";
import { gameStartMs } from "@/lib/server/3-games/game-clock";
import type { Feed } from "@/lib/server/4-prices/feed/feed";
import { getInstrument } from "@/lib/server/4-prices/feed/find-instrument";
import type { SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import { barsIn, resolutionFor, timesOf, type Timeline } from "../performance/price-record";

const POOL_SIZES = { least: 30, most: 500 };
/** Instruments times bars, at 32 bytes each. */
const MAX_CELLS = 1_000_000;
const MAX_CACHED_CELLS = 4 * MAX_CELLS;
/** A class on the wall clock shares one matrix for this long. */
const SHARED_FOR_MS = 10 * SECOND_MS;

interface Columns extends Timeline, Pick<PriceMatrix, "timesMs" | "ratesOf"> {}

/** What each instrument was worth at each bar of a game. */
export interface PriceMatrix {
  timesMs: readonly number[];
  /** What random portfolios draw from: every instrument, or a seeded sample where they are many. */
  pool: ShareSeries[];
  /** Null where its prices cannot be had. */
  seriesOf: (ticker: string) => Promise<ShareSeries | null>;
  /** Into the portfolio's currency at each time. */
  ratesOf: (currency: string) => Promise<number[]>;
}

async function readSeries(columns: Columns, ticker: string): Promise<ShareSeries | null> {
  const { feed, startMs, timesMs, ratesOf } = columns;
  const first = await feed.quoteAt(ticker, startMs);
  const reported = await feed.corporateActions(
    [ticker],
    first?.stale ? Math.min(first.timeMs, startMs) : startMs,
  );
  if (reported.some(({ kind, timeMs }) => kind === "SERIES_END" && timeMs <= startMs)) return null;
  const bars = (await barsIn(columns, ticker, { fromMs: startMs, untilMs: feed.nowMs })).map(
    ({ endMs, open, close }) => ({ endMs, open: Number(open ?? close), close: Number(close) }),
  );
  const opening = first
    ? [{ endMs: startMs, open: Number(first.last), close: Number(first.last) }]
    : [];
  return shareSeriesOf(timesMs, {
    bars: [...opening, ...bars],
    actions: reported.filter(({ timeMs }) => timeMs > startMs),
    rates: await ratesOf(getInstrument(feed, ticker).currency),
  });
}

interface MatrixRequest {
  game: Game;
  feed: Feed;
  currency: string;
  startMs: number;
}

async function readMatrix({ game, feed, currency, startMs }: MatrixRequest): Promise<PriceMatrix> {
  const timeline = { feed, startMs, resolution: resolutionFor(feed, startMs) };
  const timesMs = await timesOf(timeline);
  const knownRates = new Map<string, number[]>();
  async function ratesOf(own: string): Promise<number[]> {
    const known = knownRates.get(own);
    if (known) return known;
    const rateOf = await feed.rates([own, currency]);
    const rates: number[] = [];
    await inSlices(timesMs, (timeMs) =>
      rates.push(Number(rateOf(own, currency, timeMs)?.rate ?? 0)),
    );
    knownRates.set(own, rates);
    return rates;
  }
  const columns = { ...timeline, timesMs, ratesOf };
  // Only the pool's, since the cache weighs a matrix by those.
  const pooled = new Map<string, ShareSeries | null>();
  async function seriesOf(ticker: string): Promise<ShareSeries | null> {
    if (pooled.has(ticker)) return pooled.get(ticker) ?? null;
    return readSeries(columns, ticker).catch((error: unknown) => {
      if (error instanceof ApiError) return null;
      throw error;
    });
  }

  const tradable = [...feed.instruments.values()].filter(isTradable).map(({ id }) => id);
  const fitting = Math.max(Math.floor(MAX_CELLS / timesMs.length), POOL_SIZES.least);
  const size = Math.min(fitting, feed.maxHistories ?? POOL_SIZES.most);
  const pacer = new Pacer();
  const pool: ShareSeries[] = [];
  for (const ticker of seededSample(tradable, size, game.id)) {
    const series = await seriesOf(ticker);
    pooled.set(ticker, series);
    if (series) pool.push(series);
    if (pacer.isDue) await pacer.rest();
  }
  return { timesMs, pool, seriesOf, ratesOf };
}

const matrices = new LRUCache<string, PriceMatrix, MatrixRequest>({
  max: 100,
  maxSize: MAX_CACHED_CELLS,
  sizeCalculation: ({ pool, timesMs }) => pool.length * timesMs.length + 1,
  fetchMethod: (_key, _stale, { context }) => readMatrix(context),
  ignoreFetchAbort: true,
});

function sharedMatrix(request: MatrixRequest): Promise<PriceMatrix> {
  const { game, feed, currency, startMs } = request;
  const { nowMs, nextQuoteMs } = feed;
  const moment = nextQuoteMs === null || game.ended ? nowMs : Math.floor(nowMs / SHARED_FOR_MS);
  const key = [game.id, game.dataset?.revision, currency, startMs, moment].join(" ");
  return matrices.forceFetch(key, { context: request });
}

/** From the game's start, so that its players share it. */
export function gameMatrixOf(game: Game, feed: Feed, currency: string): Promise<PriceMatrix> {
  return sharedMatrix({ game, feed, currency, startMs: Math.min(gameStartMs(game), feed.nowMs) });
}

/** The game's; in the open game, one from the portfolio's start. */
export function priceMatrixOf({ portfolio, feed }: SettledPortfolio): Promise<PriceMatrix> {
  const { game, book, openedMs } = portfolio;
  return game.currency === null
    ? sharedMatrix({ game, feed, currency: book.currency, startMs: openedMs })
    : gameMatrixOf(game, feed, book.currency);
}
