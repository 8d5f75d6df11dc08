import type { SplitRatio } from "../prices/split-ratio";
import { isNear } from "./nights";

/** Pence for pounds, and fils for dinars or a misread thousands mark. */
const POWERS = [2, 3, -2, -3];
/** The price also moves a little by itself. */
export const SLIP_TOLERANCE = Math.log(1.3);

/** The power of ten that a move is a slip of, or 0. */
export function slippedPower(move: number): number {
  if (Math.abs(move) < Math.LN10) return 0;
  return POWERS.find((power) => isNear(move, power * Math.LN10, SLIP_TOLERANCE)) ?? 0;
}

export function powerAsRatio(power: number): SplitRatio {
  return { newShares: 10 ** Math.max(0, power), oldShares: 10 ** Math.max(0, -power) };
}
