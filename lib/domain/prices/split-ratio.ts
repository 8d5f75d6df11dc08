import type { Decimal } from "../money/decimal";

export interface SplitRatio {
  newShares: number;
  oldShares: number;
}

const MAX_SHARES = 1_000_000;
/** Some vendors keep ratios in single-precision floats: 0.10000000149. */
const FLOAT_NOISE = 1e-7;

/** The simplest fraction that a figure such as 0.333 or 1.047619 is cut from. */
function fractionBehind(value: Decimal): [number, number] | null {
  const places = value.decimalPlaces();
  // 1.12 is meant as it is, and is not 9:8.
  if (places < 3 || value.precision() < 3) return null;
  const figure = value.toNumber();
  const tolerance = Math.max(0.99 * 10 ** -places, figure * FLOAT_NOISE);
  // The more digits there are, the less likely is a match by chance.
  const maxFewer = places < 6 ? 10 : 200;
  for (let fewer = 1; fewer <= maxFewer; fewer++) {
    const [top, bottom] =
      figure > 1 ? [Math.round(fewer * figure), fewer] : [fewer, Math.round(fewer / figure)];
    if (Math.abs(top / bottom - figure) < tolerance) return [top, bottom];
  }
  return null;
}

/** New shares for each old one, as whole numbers. Null if no sensible pair fits. */
export function splitRatioOf(value: Decimal): SplitRatio | null {
  const [newShares = 0, oldShares = 0] = fractionBehind(value) ?? value.toFraction().map(Number);
  return newShares > 0 && Math.max(newShares, oldShares) <= MAX_SHARES
    ? { newShares, oldShares }
    : null;
}

export function splitText({ newShares, oldShares }: SplitRatio): string {
  return `${newShares}:${oldShares}`;
}
