import type { Dice } from "../../invented/dice";
import { overshoot } from "../generate/draw-bars";
import { NIGHT_SHARE } from "../generate/moves";
import { STEPS_PER_YEAR } from "./calendar";
import { roundTo } from "./chance";
import type { DrawnBar } from "./track";

const CENT = 0.01;
/** A move of this many deviations doubles a quiet bar's volume. */
const BUSY_DEVIATIONS = 2;

export function inCents(price: number): number {
  return Math.max(CENT, roundTo(price, 2));
}

export interface BarPath {
  /** The close before, after a split, a dividend and the bar's news. No order fills ahead of the news. */
  from: number;
  close: number;
  /** What news did to the price, as a factor. */
  jump: number;
  /** What the rest of the move was drawn with. Any other would let stop or limit orders earn for sure. */
  deviation: number;
  stepYears: number;
  /** On a quiet day. */
  dailyVolume: number;
}

export function drawBar(
  dice: Dice,
  { from, close, jump, deviation, stepYears, dailyVolume }: BarPath,
): Omit<DrawnBar, "day" | "dividend" | "split"> {
  const days = stepYears * STEPS_PER_YEAR.DAY;
  const night = NIGHT_SHARE / days;
  const toClose = Math.log(close / from);
  const toOpen = night * toClose + Math.sqrt(night * (1 - night)) * deviation * dice.normal();
  const open = inCents(from * Math.exp(toOpen));
  // `overshoot` takes a daily bar's night out of the variance, and a month has next to none.
  const path = {
    toOpen,
    toClose,
    deviation: deviation * Math.sqrt((1 - night) / (1 - NIGHT_SHARE)),
  };
  const beyond = (): number => Math.exp(overshoot(path, dice));
  const stir = Math.abs(toClose + Math.log(jump)) / Math.max(deviation, CENT) / BUSY_DEVIATIONS;
  return {
    open,
    high: inCents(Math.max(open, close) * beyond()),
    low: inCents(Math.min(open, close) / beyond()),
    close,
    volume: Math.ceil(
      dailyVolume * days * (1 + Math.min(stir, 8)) * Math.exp(0.25 * dice.normal()),
    ),
  };
}
