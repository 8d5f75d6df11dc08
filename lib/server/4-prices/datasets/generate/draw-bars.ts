import type { DecimalText } from "@/lib/domain/money/decimal";
import type { SplitRatio } from "@/lib/domain/prices/split-ratio";
import type { DayBar } from "@/lib/domain/series/series-day";
import type { Day } from "@/lib/domain/time/time";
import type { Dice } from "../../invented/dice";
import { priceAfter, type ShareEvent } from "../../simulated/company-calendar";
import { ohlcText } from "../../simulated/price-text";
import { DAYS, DAYS_PER_QUARTER } from "./generated-days";
import { moveOn, NIGHT_SHARE, type Move } from "./moves";

const IN_CENTS = { kind: "STOCK", places: 2 } as const;
const VOLUME_SPREAD = 0.25;
/** A move of this size doubles a quiet day's volume. */
const BUSY_MOVE = 0.025;

/** What turns moves into the prices of one instrument. Days are places in `DAYS`. */
export interface Shares {
  firstPrice: number;
  /** Shares traded on a quiet day, before any split. */
  quietVolume: number;
  dividends?: { firstDay: number; yieldPerYear: number };
  split?: SplitRatio & { day: number };
}

export interface GeneratedDay {
  day: Day;
  bar: DayBar;
  dividend: DecimalText | null;
  split: SplitRatio | null;
}

function eventOn(day: number, { dividends, split }: Shares, close: number): ShareEvent | null {
  if (split?.day === day) return { kind: "SPLIT", ...split };
  if (day % DAYS_PER_QUARTER !== dividends?.firstDay) return null;
  const perShare = ((close * dividends.yieldPerYear) / 4).toFixed(IN_CENTS.places);
  return Number(perShare) > 0 ? { kind: "DIVIDEND", perShare } : null;
}

/** How far, in logs, a random walk from open to close goes beyond the nearer of the two. */
export function overshoot({ toOpen, toClose, deviation }: Move, dice: Dice): number {
  const body = Math.abs(toClose - toOpen);
  const variance = (1 - NIGHT_SHARE) * deviation ** 2;
  return (Math.sqrt(body ** 2 - 2 * variance * Math.log(dice.between(0, 1))) - body) / 2;
}

/** Bars at the prices of their day: a dividend or a split comes off the price before the open. */
export function drawBars(moves: readonly Move[], shares: Shares, dice: Dice): GeneratedDay[] {
  let { firstPrice: close, quietVolume } = shares;
  return DAYS.map((day, at) => {
    const move = moveOn(moves, at);
    const event = eventOn(at, shares, close);
    const split =
      event?.kind === "SPLIT" ? { newShares: event.newShares, oldShares: event.oldShares } : null;
    if (split) quietVolume *= split.newShares / split.oldShares;
    const start = event ? priceAfter(event, close) : close;
    const open = start * Math.exp(move.toOpen);
    close = start * Math.exp(move.toClose);
    const high = Math.max(open, close) * Math.exp(overshoot(move, dice));
    const low = Math.min(open, close) / Math.exp(overshoot(move, dice));
    const bustle =
      (1 + Math.abs(move.toClose) / BUSY_MOVE) * Math.exp(VOLUME_SPREAD * dice.normal());
    const volume = (quietVolume * bustle).toFixed(0);
    const bar = { ...ohlcText(IN_CENTS, { open, high, low, close }), volume };
    return { day, bar, split, dividend: event?.kind === "DIVIDEND" ? event.perShare : null };
  });
}
