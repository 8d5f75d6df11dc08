import type { SplitRatio } from "../prices/split-ratio";

/** Pence for pounds, and fils for dinars or a misread thousands mark. */
const POWERS = [2, 3, -2, -3];
/** The price also moves a little by itself. */
const SLIP_TOLERANCE = Math.log(1.3);

/** The power of ten that a move, or any from `least` to `most`, is a slip of. Otherwise 0. */
export function slippedPower(least: number, most = least): number {
  const fits = (move: number): boolean =>
    move > least - SLIP_TOLERANCE && move < most + SLIP_TOLERANCE;
  return POWERS.find((power) => fits(power * Math.LN10)) ?? 0;
}

export function powerAsRatio(power: number): SplitRatio {
  return { newShares: 10 ** Math.max(0, power), oldShares: 10 ** Math.max(0, -power) };
}

const USUAL_YIELD = 0.015;

/** How unlike a usual dividend this share of a price is. */
export function offYield(share: number, usual = USUAL_YIELD): number {
  return Math.abs(Math.log(share / usual));
}
