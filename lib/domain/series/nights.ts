import type { SplitRatio } from "../prices/split-ratio";
import { DAY_MS, startOfDay } from "../time/time";
import { sizeOf, type SeriesDay } from "./series-day";

// Moves are logarithms, so that a halving and a doubling are equally large, and add up to nothing.

/** A day with prices, as floats: they only judge, and no stored figure is made from them. */
export interface Point {
  at: number;
  open: number;
  high: number;
  low: number;
  close: number;
  volume: number;
}

/** From one bar's close to the next bar's open. */
export interface Night {
  /** Its place among the nights, which is that of `before` among the points. */
  index: number;
  before: Point;
  after: Point;
  move: number;
  /** The splits listed for it, and the fall that they should make. */
  splits: readonly { at: number; split: SplitRatio }[];
  due: number;
  /** What a holder gains by it, with its splits, and with its dividend if that explains a fall. */
  gain: number;
}

export interface Series {
  days: readonly SeriesDay[];
  points: readonly Point[];
  nights: readonly Night[];
}

/** Bars further apart may differ by any amount. */
const MAX_GAP_DAYS = 45;
const VOLUMES_COMPARED = 10;
const SURGE = 3;
const WILD_RANGE = 1.25;
const LARGEST_TRUE_RISE = Math.log(5);
/** A weekend between two holidays. */
const LONGEST_NIGHT_DAYS = 5;
/** A dividend that leaves more of a fall than this has nothing to do with it. */
const MOST_UNEXPLAINED = 1;
const NO_SPLITS: Night["splits"] = [];

function nightOf(days: readonly SeriesDay[], before: Point, after: Point, index: number): Night {
  let [splits, due, paid] = [NO_SPLITS, 0, 0];
  for (let at = before.at + 1; at <= after.at; at++) {
    const entry = days[at];
    if (entry?.dividend) paid += Number(entry.dividend);
    if (!entry?.split) continue;
    splits = [...splits, { at, split: entry.split }];
    due += sizeOf(entry.split);
  }
  const move = Math.log(after.open / before.close);
  const withDividend = paid > 0 ? Math.log((after.open + paid) / before.close) + due : Infinity;
  const isExplained = Math.abs(withDividend) < Math.min(Math.abs(move + due), MOST_UNEXPLAINED);
  const gain = isExplained ? withDividend : move + due;
  return { index, before, after, move, splits, due, gain };
}

export function seriesOf(days: readonly SeriesDay[]): Series {
  const points: Point[] = [];
  const nights: Night[] = [];
  days.forEach(({ bar }, at) => {
    if (!bar) return;
    const point = {
      at,
      open: Number(bar.open),
      high: Number(bar.high),
      low: Number(bar.low),
      close: Number(bar.close),
      volume: Number(bar.volume),
    };
    const before = points.at(-1);
    if (before) nights.push(nightOf(days, before, point, nights.length));
    points.push(point);
  });
  return { days, points, nights };
}

export function daysBetween({ days }: Series, from: Point, to: Point): number {
  const [fromMs = 0, toMs = 0] = [from, to].map(({ at }) => startOfDay(days[at]?.day ?? ""));
  return Math.abs(toMs - fromMs) / DAY_MS;
}

export function isUnbroken(series: Series, { before, after }: Night): boolean {
  return daysBetween(series, before, after) <= MAX_GAP_DAYS;
}

export function spreadOf({ open, high, low, close }: Point): number {
  return Math.max(open, high, low, close) / Math.min(open, high, low, close);
}

export function isNear(move: number, target: number, tolerance: number): boolean {
  return Math.abs(move - target) < tolerance;
}

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function isOvernight(series: Series, { before, after }: Night): boolean {
  return daysBetween(series, before, after) <= LONGEST_NIGHT_DAYS;
}

export function isWild({ high, low }: Point): boolean {
  return high / low > WILD_RANGE;
}

/** Whether the day's volume is far above `times` the usual one. */
export function hasSurge({ points }: Series, { index, after }: Night, times = 1): boolean {
  const earlier = points.slice(Math.max(0, index + 1 - VOLUMES_COMPARED), index + 1);
  const usual = median(earlier.flatMap(({ volume }) => (volume > 0 ? volume : [])));
  return usual !== undefined && after.volume > usual * SURGE * times;
}

/** A true crash or leap shows in the day's trading. A split, or a slip, leaves an ordinary day. */
export function isTurmoil(series: Series, night: Night): boolean {
  const { move, after } = night;
  if (move > 0) return move < LARGEST_TRUE_RISE && hasSurge(series, night);
  // A split multiplies the volume by what it divides the price by.
  return isWild(after) || hasSurge(series, night, Math.exp(-move));
}
