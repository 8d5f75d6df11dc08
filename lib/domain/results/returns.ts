import type { Decimal } from "../money/decimal";
import type { EquityPoint } from "./equity-curve";

/** Fewer returns than this make a Sharpe ratio noise. */
export const MIN_RETURNS_FOR_SHARPE = 20;

/** The equity that stands for a return of 0%, from a time on. */
export interface ReturnBase {
  timeMs: number;
  equity: Decimal;
}

/**
 * Cash that is paid in or out scales the base as it scales equity, so it is no gain or loss: the
 * return is time-weighted. With no equity before or after there is no ratio, and the base stays.
 */
export function baseAfterDeposit(base: Decimal, equityBefore: Decimal, amount: Decimal): Decimal {
  const equityAfter = equityBefore.plus(amount);
  return equityBefore.gt(0) && equityAfter.gt(0) ? base.times(equityAfter).div(equityBefore) : base;
}

/** `bases` are oldest first, from the opening on. */
export function baseAt(bases: readonly ReturnBase[], timeMs: number): Decimal | undefined {
  return bases.findLast((base) => base.timeMs <= timeMs)?.equity;
}

/** What 1 at the start has become at each point. */
export function timeWeightedGrowth(
  points: readonly EquityPoint[],
  bases: readonly ReturnBase[],
): Decimal[] {
  return points.map(({ timeMs, equity }) => equity.div(baseAt(bases, timeMs) ?? equity));
}

export interface RiskFigures {
  /** How many daily returns they rest on. */
  days: number;
  volatility: number | null;
  sharpeRatio: number | null;
}

/** Yearly figures from the sample deviation of daily returns, with no risk-free rate. */
export function riskFigures(dailyGrowth: readonly number[], daysPerYear: number): RiskFigures {
  // A return on nothing, or on a debt, has no meaning.
  const returns = dailyGrowth.flatMap((growth, index) => {
    const before = dailyGrowth[index - 1];
    return before !== undefined && before > 0 ? [growth / before - 1] : [];
  });
  const days = returns.length;
  if (days < 2) return { days, volatility: null, sharpeRatio: null };
  const mean = returns.reduce((total, value) => total + value, 0) / days;
  const deviation = Math.sqrt(
    returns.reduce((total, value) => total + (value - mean) ** 2, 0) / (days - 1),
  );
  const yearly = Math.sqrt(daysPerYear);
  const meaningful = days >= MIN_RETURNS_FOR_SHARPE && deviation > 1e-12;
  return {
    days,
    volatility: deviation * yearly,
    sharpeRatio: meaningful ? (mean / deviation) * yearly : null,
  };
}

/** The largest fall from an earlier peak, as a share of that peak. */
export function maxDrawdown(growth: readonly number[]): number {
  let peak = 0;
  let largest = 0;
  for (const value of growth) {
    peak = Math.max(peak, value);
    largest = Math.max(largest, 1 - value / peak);
  }
  return largest;
}
