import { ONE, type Decimal } from "./decimal";

/** Fewer returns than this make a Sharpe ratio noise. */
export const MIN_RETURNS_FOR_SHARPE = 20;

export interface EquityPoint {
  timeMs: number;
  equity: Decimal;
  /** Cash paid in (or out, if negative) since the point before. It is part of `equity`. */
  paidIn: Decimal;
}

/** What 1 at the start has become at each point. Cash paid in or out is no gain or loss. */
export function timeWeightedGrowth(points: readonly EquityPoint[]): Decimal[] {
  let equityWorthOne: Decimal | undefined;
  return points.map(({ equity, paidIn }) => {
    if (!equityWorthOne) {
      equityWorthOne = equity;
      return ONE;
    }
    const growth = equity.minus(paidIn).div(equityWorthOne);
    if (!paidIn.isZero() && growth.gt(0) && equity.gt(0)) equityWorthOne = equity.div(growth);
    return growth;
  });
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
