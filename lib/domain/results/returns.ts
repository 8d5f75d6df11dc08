import { growthOn, type GrowthBase } from "../life/growth-base";
import type { Decimal } from "../money/decimal";
import type { EquityPoint } from "./equity-curve";

/** Fewer returns than this make a Sharpe ratio noise. */
export const MIN_RETURNS_FOR_SHARPE = 20;

/** The equity that stands for a return of 0%, from a time on. */
export interface ReturnBase extends GrowthBase {
  timeMs: number;
  /** Nothing was left when this cash came, though no close may show it. */
  afterRuin?: boolean;
}

/**
 * Cash that is paid in or out scales the base as it scales equity, so it is no gain or loss: the
 * return is time-weighted. With no equity before or after there is no ratio, and the base stays. But
 * with margin that is how a bust player starts again, so the cash joins the base and the loss remains.
 */
export function baseAfterDeposit(
  base: Decimal,
  equityBefore: Decimal,
  amount: Decimal,
  allowMargin = false,
): Decimal {
  if (allowMargin && equityBefore.lte(0) && amount.gt(0)) return base.plus(amount);
  const equityAfter = equityBefore.plus(amount);
  return equityBefore.gt(0) && equityAfter.gt(0) ? base.times(equityAfter).div(equityBefore) : base;
}

/** `bases` are oldest first, from the opening on. */
export function baseAt(bases: readonly ReturnBase[], timeMs: number): Decimal | undefined {
  return bases.findLast((base) => base.timeMs <= timeMs)?.equity;
}

/** What 1 at the start has become at a point. */
export function growthAt({ timeMs, equity }: EquityPoint, bases: readonly ReturnBase[]): Decimal {
  return growthOn(bases.findLast((base) => base.timeMs <= timeMs) ?? { equity }, equity);
}

/** Running totals of a series of growths, so that one more day needs none of the earlier ones. */
export interface GrowthTally {
  last: number;
  /** Of the returns, by Welford's method: their number, mean, and squared distances from the mean. */
  days: number;
  mean: number;
  squares: number;
  peak: number;
  /** The largest fall from an earlier peak, as a share of that peak. */
  maxDrawdown: number;
}

export const EMPTY_TALLY: GrowthTally = {
  last: 0,
  days: 0,
  mean: 0,
  squares: 0,
  peak: 0,
  maxDrawdown: 0,
};

export function tallied(tally: GrowthTally, growth: number): GrowthTally {
  const peak = Math.max(tally.peak, growth);
  const maxDrawdown = Math.max(tally.maxDrawdown, 1 - growth / peak);
  // A return on nothing, or on a debt, has no meaning.
  if (tally.last <= 0) return { ...tally, last: growth, peak, maxDrawdown };
  const value = growth / tally.last - 1;
  const days = tally.days + 1;
  const mean = tally.mean + (value - tally.mean) / days;
  const squares = tally.squares + (value - tally.mean) * (value - mean);
  return { last: growth, days, mean, squares, peak, maxDrawdown };
}

export interface RiskFigures {
  /** How many returns they rest on: one for each of the feed's days, weeks or months. */
  days: number;
  volatility: number | null;
  sharpeRatio: number | null;
}

/** Yearly figures from the sample deviation of the returns, with no risk-free rate. */
export function riskFigures(
  { days, mean, squares }: GrowthTally,
  returnsPerYear: number,
): RiskFigures {
  if (days < 2) return { days, volatility: null, sharpeRatio: null };
  const deviation = Math.sqrt(squares / (days - 1));
  const yearly = Math.sqrt(returnsPerYear);
  const meaningful = days >= MIN_RETURNS_FOR_SHARPE && deviation > 1e-12;
  return {
    days,
    volatility: deviation * yearly,
    sharpeRatio: meaningful ? (mean / deviation) * yearly : null,
  };
}
