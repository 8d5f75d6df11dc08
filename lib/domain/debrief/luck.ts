export const RANDOM_PORTFOLIOS = 1_000;
/** A luck percentile this near either end is unusual: 1 random player in 20 gets there. */
export const UNUSUAL_PERCENT = 5;

const BINS = 24;
/** Returns closer than this differ by rounding alone. */
const TIE = 1e-9;

export interface Luck {
  /** The share of random portfolios that did worse, with ties counted half; from 0 to 100. */
  percentile: number;
  /** How many different returns they had. With few, the percentile moves in large steps. */
  outcomes: number;
  /** Nine in ten of them lie between `low` and `high`. */
  low: number;
  median: number;
  high: number;
  /** Bins of equal width. They take in the player, and the outer two hold what lies beyond. */
  histogram: { from: number; to: number; counts: number[] };
}

/** Of values in rising order, interpolating between neighbours. */
export function quantile(sorted: readonly number[], share: number): number {
  const place = (sorted.length - 1) * share;
  const below = sorted[Math.floor(place)] ?? NaN;
  return below + ((sorted[Math.ceil(place)] ?? NaN) - below) * (place % 1);
}

export function countInBins(
  values: readonly number[],
  { from, to, bins }: { from: number; to: number; bins: number },
): number[] {
  const counts = Array.from({ length: bins }, () => 0);
  for (const value of values) {
    const place = Math.floor(((value - from) * bins) / (to - from || 1));
    const bin = Math.min(Math.max(place, 0), bins - 1);
    counts[bin] = (counts[bin] ?? 0) + 1;
  }
  return counts;
}

export function luckAmong(own: number, randomReturns: readonly number[]): Luck {
  const sorted = randomReturns.toSorted((a, b) => a - b);
  const worse = sorted.filter((value) => value < own - TIE).length;
  const tied = sorted.filter((value) => Math.abs(value - own) <= TIE).length;
  // One stock that rose tenfold would otherwise squeeze all the rest into one bin.
  const from = Math.min(quantile(sorted, 0.005), own);
  const to = Math.max(quantile(sorted, 0.995), own);
  return {
    percentile: (100 * (worse + tied / 2)) / sorted.length,
    outcomes: sorted.filter((value, at) => value - (sorted[at - 1] ?? -Infinity) > TIE).length,
    low: quantile(sorted, UNUSUAL_PERCENT / 100),
    median: quantile(sorted, 0.5),
    high: quantile(sorted, 1 - UNUSUAL_PERCENT / 100),
    histogram: { from, to, counts: countInBins(sorted, { from, to, bins: BINS }) },
  };
}

export function isUnusuallyHigh(percentile: number): boolean {
  return percentile > 100 - UNUSUAL_PERCENT;
}

/** The chance that at least `count` of `players` who pick at random, each alone, land unusually high. */
export function chanceOfAtLeast(count: number, players: number): number {
  const chance = UNUSUAL_PERCENT / 100;
  let exactly = (1 - chance) ** players;
  let fewer = 0;
  for (let lucky = 0; lucky < count; lucky++) {
    fewer += exactly;
    exactly *= ((players - lucky) / (lucky + 1)) * (chance / (1 - chance));
  }
  return Math.max(1 - fewer, 0);
}
