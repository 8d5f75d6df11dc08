import { Dice } from "../../invented/dice";
import { DAYS_PER_RUN, Driver } from "../../simulated/driver";
import { DAYS, DAYS_PER_YEAR } from "./generated-days";

/** The share of a day's variance that falls between the last close and the open. */
export const NIGHT_SHARE = 0.25;

/** One day of a price, dividends included, as log returns since the close before it. */
export interface Move {
  toOpen: number;
  toClose: number;
  /** The standard deviation that `toClose` was drawn with. */
  deviation: number;
}

const STILL: Move = { toOpen: 0, toClose: 0, deviation: 0 };

export function moveOn(moves: readonly Move[], day: number): Move {
  return moves[day] ?? STILL;
}

export function dailyDeviation(volatilityPerYear: number): number {
  return volatilityPerYear / Math.sqrt(DAYS_PER_YEAR);
}

/** A move for each day from one cause, with fat tails and a variance of 1 on average. */
export function randomMoves(secret: Buffer, cause: string): Move[] {
  const driver = new Driver(secret, cause);
  const dice = new Dice(secret, `nights ${cause}`);
  const nightSpread = Math.sqrt(NIGHT_SHARE * (1 - NIGHT_SHARE));
  return DAYS.map((_, day) => {
    const { moves, deviations } = driver.run(Math.floor(day / DAYS_PER_RUN));
    const toClose = moves[day % DAYS_PER_RUN] ?? NaN;
    const deviation = deviations[day % DAYS_PER_RUN] ?? NaN;
    const toOpen = NIGHT_SHARE * toClose + nightSpread * deviation * dice.normal();
    return { toOpen, toClose, deviation };
  });
}

export function scaled({ toOpen, toClose, deviation }: Move, weight: number): Move {
  return { toOpen: toOpen * weight, toClose: toClose * weight, deviation: deviation * weight };
}

/** With a steady log return added, spread over night and day. */
export function drifting(move: Move, drift: number): Move {
  return { ...move, toOpen: move.toOpen + NIGHT_SHARE * drift, toClose: move.toClose + drift };
}

/** Of independent causes. */
export function combined(...moves: readonly Move[]): Move {
  return moves.reduce((sum, move) => ({
    toOpen: sum.toOpen + move.toOpen,
    toClose: sum.toClose + move.toClose,
    deviation: Math.hypot(sum.deviation, move.deviation),
  }));
}
