import { correlationOf, NO_PAIRS, withPair } from "../results/paired-sums";
import { MIN_RETURNS_FOR_SHARPE } from "../results/returns";
import type { HolderCloses } from "./holder-closes";

type Series = Pick<HolderCloses, "days" | "worths">;

/**
 * Of the returns between the days on which both have a close, so that one's holiday shifts nothing.
 * Null with too few of them, or if either stood still.
 */
export function correlationBetween(first: Series, second: Series): number | null {
  const secondOn = new Map(second.days.map((day, at) => [day, second.worths[at]]));
  let sums = NO_PAIRS;
  let last: [number, number] | undefined;
  for (const [at, day] of first.days.entries()) {
    const [x, y] = [first.worths[at], secondOn.get(day)];
    if (!x || !y) continue;
    if (last) sums = withPair(sums, x / last[0] - 1, y / last[1] - 1);
    last = [x, y];
  }
  return sums.count < MIN_RETURNS_FOR_SHARPE ? null : correlationOf(sums);
}
