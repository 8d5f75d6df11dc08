import { LEAST_VARIANCE, withPair, type PairedSums } from "./paired-sums";
import { MIN_RETURNS_FOR_SHARPE } from "./returns";

/** What 1 at the opening has become in each. */
export interface Growths {
  own: number;
  benchmark: number;
  cash: number;
}

/** Adds one period's returns above cash: the benchmark's as x, the portfolio's as y. */
export function withPeriod(sums: PairedSums, before: Growths, after: Growths): PairedSums {
  // A return on nothing, or on a debt, has no meaning.
  if (!(before.own > 0 && before.benchmark > 0)) return sums;
  const cash = after.cash / before.cash;
  return withPair(sums, after.benchmark / before.benchmark - cash, after.own / before.own - cash);
}

const NORMAL_975 = 1.959963984540054;

/**
 * The 97.5th percentile of Student's t, by Fisher's expansion around the normal one. It is right
 * to five places from 18 degrees of freedom on, and costs the same for any number.
 */
export function studentT975(degrees: number): number {
  const z = NORMAL_975;
  return [
    z,
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92160,
  ].reduce((total, term, power) => total + term / degrees ** power, 0);
}

/** All but beta are yearly fractions of 1. */
export interface Regression {
  beta: number;
  alpha: number;
  /** The ends of alpha's 95% confidence interval. */
  alphaLow: number;
  alphaHigh: number;
  trackingError: number;
}

/** Ordinary least squares. Null with too few periods, or a benchmark that stood still. */
export function regressionOf(sums: PairedSums, periodsPerYear: number): Regression | null {
  const { count, meanX, meanY, xx, xy, yy } = sums;
  if (count < MIN_RETURNS_FOR_SHARPE || !(xx > LEAST_VARIANCE * count)) return null;
  const beta = xy / xx;
  const alpha = (meanY - beta * meanX) * periodsPerYear;
  const residualVariance = Math.max(yy - beta * xy, 0) / (count - 2);
  const standardError = Math.sqrt(residualVariance * (1 / count + meanX ** 2 / xx));
  const margin = studentT975(count - 2) * standardError * periodsPerYear;
  const gapVariance = Math.max(yy - 2 * xy + xx, 0) / (count - 1);
  return {
    beta,
    alpha,
    alphaLow: alpha - margin,
    alphaHigh: alpha + margin,
    trackingError: Math.sqrt(gapVariance * periodsPerYear),
  };
}
