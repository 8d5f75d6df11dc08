/** Running totals of pairs, by Welford's method, so that one more pair needs none of the earlier ones. */
export interface PairedSums {
  count: number;
  meanX: number;
  meanY: number;
  /** Sums of the products of the distances from the means. */
  xx: number;
  xy: number;
  yy: number;
}

export const NO_PAIRS: PairedSums = { count: 0, meanX: 0, meanY: 0, xx: 0, xy: 0, yy: 0 };

/** A variance below this is the rounding of a price that grows evenly, or not at all. */
export const LEAST_VARIANCE = 1e-14;

export function withPair(sums: PairedSums, x: number, y: number): PairedSums {
  const count = sums.count + 1;
  const [dx, dy] = [x - sums.meanX, y - sums.meanY];
  const [meanX, meanY] = [sums.meanX + dx / count, sums.meanY + dy / count];
  return {
    count,
    meanX,
    meanY,
    xx: sums.xx + dx * (x - meanX),
    xy: sums.xy + dx * (y - meanY),
    yy: sums.yy + dy * (y - meanY),
  };
}

/** Null if either side stood still. */
export function correlationOf({ count, xx, xy, yy }: PairedSums): number | null {
  return Math.min(xx, yy) > LEAST_VARIANCE * count ? xy / Math.sqrt(xx * yy) : null;
}
