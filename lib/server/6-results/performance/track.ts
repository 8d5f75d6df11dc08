import type { Posting } from "@/lib/domain/ledger/ledger";
import { Decimal, ONE, sum, ZERO, type DecimalText } from "@/lib/domain/money/decimal";
import type { Split } from "@/lib/domain/prices/prices";
import { cashGrowthOn, NO_IDLE_CASH, type IdleCash } from "@/lib/domain/results/cash-growth";
import { equityCurve, type Close, type CurveEnd } from "@/lib/domain/results/equity-curve";
import {
  EMPTY_TALLY,
  growthAt,
  tallied,
  type GrowthTally,
  type ReturnBase,
} from "@/lib/domain/results/returns";
import { EMPTY_RISK_TALLY, riskTallied, type RiskTally } from "@/lib/domain/results/risk-adjusted";
import { finishInSlices, inSlices, restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import { splitsSince } from "@/lib/server/4-prices/market/history";
import { countUntil } from "@/lib/server/4-prices/replay/day-search";
import { tickersIn } from "@/lib/server/5-trading/read-ledger";
import { returnBasesOf } from "@/lib/server/5-trading/return-bases";
import { keptWalks, type Walk } from "./kept-walk";
import { closesIn, type Resolution, type Span, type Timeline } from "./price-record";
import type { TrackRecord } from "./track-record";

/** A kept point takes about 50 bytes, and a position as much as ten of them. */
const MAX_KEPT_POINTS = 3_000_000;
const POINTS_A_POSITION = 10;

/** What a portfolio is ranked by, as it stood at one point. */
export interface Scores {
  /** What 1 at the opening has become. */
  growth: Decimal;
  /**
   * Both start from 1. In a replay the first point is already after the first day's trades, so what
   * those cost falls into the first return.
   */
  tally: GrowthTally;
  riskTally: RiskTally;
}

/** A portfolio's equity from its opening on. */
export interface Track extends Scores {
  /** These three are empty in a track of figures only. */
  timesMs: readonly number[];
  equities: readonly DecimalText[];
  /** What 1 left in cash at the opening had become at each point. */
  cashGrowths: readonly number[];
  idle: IdleCash;
  /** At the last point but one, if there is one. */
  before: Scores | null;
  pointCount: number;
  equitySum: Decimal;
  bases: readonly ReturnBase[];
  end: CurveEnd;
  postingCount: number;
}

export interface TrackRequest {
  resolution: Resolution;
  figuresOnly?: boolean;
  /** In place of the portfolio's own history. `name` tells it from others that are kept. */
  whatIf?: { name: string; postings: readonly Posting[] };
  /** As in `Walk`. */
  askedBy: string | null;
}

const OPENING: Track = {
  timesMs: [],
  equities: [],
  cashGrowths: [],
  idle: NO_IDLE_CASH,
  before: null,
  riskTally: EMPTY_RISK_TALLY,
  pointCount: 0,
  equitySum: ZERO,
  bases: [],
  growth: ONE,
  tally: tallied(EMPTY_TALLY, 1),
  end: { cash: ZERO, positions: new Map(), lastPrices: new Map() },
  postingCount: 0,
};

const walkTrack = keptWalks<Track>({
  maxSize: MAX_KEPT_POINTS,
  sizeOf: ({ timesMs, end }) => timesMs.length + POINTS_A_POSITION * (end.positions.size + 5),
});

async function closesOfAll(
  timeline: Timeline,
  tickers: Iterable<string>,
  span: Span,
): Promise<Close[]> {
  const closes: Close[] = [];
  for (const ticker of tickers)
    await inSlices(await closesIn(timeline, ticker, span), (close) => closes.push(close));
  return closes;
}

function scoredOn(
  { growth, tally, riskTally, before, pointCount }: Track,
  growths: readonly Decimal[],
  cashGrowths: readonly number[],
  isRuinedAt: (point: number) => boolean,
): Scores & Pick<Track, "before"> {
  for (const [point, next] of growths.entries()) {
    if (pointCount + point > 0) {
      before = { growth, tally, riskTally };
      const value = Number(next);
      tally = tallied(tally, value);
      riskTally = riskTallied(riskTally, isRuinedAt(point) ? 0 : value / (cashGrowths[point] ?? 1));
    }
    growth = next;
  }
  return { growth, tally, riskTally, before };
}

/** A correction drops what was kept, and so does a posting that is dated before its last point. */
export function keepingTermsOf(
  { portfolio: { id, game, book }, history }: TrackRecord,
  postings: readonly Posting[],
  variant = "",
): Pick<Walk<{ postingCount: number }>, "key" | "unfinishedFromMs" | "stillHolds"> {
  return {
    key: [id, game.dataset?.revision, history.corrections, variant].join(" "),
    unfinishedFromMs: book.unsaved.postings.reduce(
      (ms, { timeMs }) => Math.min(ms, timeMs),
      Infinity,
    ),
    stillHolds: ({ postingCount }, fromMs) => postingCount === countUntil(postings, fromMs - 1),
  };
}

export function trackOf(record: TrackRecord, request: TrackRequest): Promise<Track> {
  const { portfolio, feed, history, market } = record;
  const { game, book, openedMs } = portfolio;
  const { resolution, figuresOnly = false, whatIf, askedBy } = request;
  const postings = whatIf?.postings ?? history.postings;
  const timeline = { feed, startMs: openedMs, resolution };
  let splits: Split[] | undefined;

  async function advance(track: Track, timesMs: readonly number[], span: Span): Promise<Track> {
    const start = { currency: book.currency, rules: book.rules, ...track.end };
    const happened = postings.slice(track.postingCount, countUntil(postings, span.untilMs));
    const tickers = new Set([...start.positions.keys(), ...tickersIn(happened)]);
    splits ??= await splitsSince(feed, history.tickers, Math.max(openedMs, span.fromMs - 1));
    await restIfDue();
    const stretch = {
      history: happened,
      closes: await closesOfAll(timeline, tickers, span),
      splits: splits.filter(({ timeMs }) => timeMs >= span.fromMs && timeMs <= span.untilMs),
    };
    const { points, end } = await finishInSlices(equityCurve(start, market, stretch, timesMs));
    const bases = await returnBasesOf(feed, start, happened, track.bases);
    const growths = points.map((point) => growthAt(point, bases));
    const equities = points.map(({ equity }) => equity);
    const terms = { ...start, market, bases, endedMs: game.ended ? feed.nowMs : null };
    const inCash = cashGrowthOn(terms, track.idle, timesMs);
    const cashGrowths = inCash.growth.map(Number);
    const ruinMs = bases.find(({ afterRuin }) => afterRuin)?.timeMs ?? Infinity;
    return {
      timesMs: figuresOnly ? [] : track.timesMs.concat(timesMs),
      equities: figuresOnly ? [] : track.equities.concat(equities.map(String)),
      cashGrowths: figuresOnly ? [] : track.cashGrowths.concat(cashGrowths),
      idle: inCash.idle,
      pointCount: track.pointCount + points.length,
      equitySum: sum([track.equitySum, ...equities]),
      bases,
      ...scoredOn(track, growths, cashGrowths, (point) => (timesMs[point] ?? 0) >= ruinMs),
      end,
      postingCount: track.postingCount + happened.length,
    };
  }

  return walkTrack(timeline, {
    ...keepingTermsOf(record, postings, [figuresOnly, whatIf?.name].join(" ")),
    width: history.tickers.length + 1,
    askedBy,
    start: () => OPENING,
    advance,
  });
}

/** What 1 at the opening had become at a point. */
export function growthOf({ timesMs, equities, bases }: Track, point: number): Decimal {
  const [timeMs, equity] = [timesMs[point], equities[point]];
  if (point === 0 || timeMs === undefined || equity === undefined) return ONE;
  return growthAt({ timeMs, equity: new Decimal(equity) }, bases);
}

/** On its first day a track has no return yet, but may have fallen. */
export function maxDrawdownOf({ tally, growth }: Track): Decimal {
  return new Decimal(tallied(tally, Number(growth)).maxDrawdown);
}
