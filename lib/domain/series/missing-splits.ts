import { splitText, type SplitRatio } from "../prices/split-ratio";
import { isOvernight, isTurmoil, isUnbroken, type Night, type Series } from "./nights";
import { inverse, productOf } from "./series-day";
import { withoutBars, type Suspicion } from "./suspicion";
import { LEAST_SOUND_PRICE } from "./tiny-prices";

const USUAL_RATIOS = [3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 50];
const LEAST_JUMP = Math.log(1.45);
const MAX_RATIO = 10_000;

/** The split that would undo a holder's gain, if the gain is like a split's. */
function splitLike(series: Series, night: Night): SplitRatio | undefined {
  const factor = Math.exp(Math.abs(night.gain));
  const offFrom = (ratio: number): number => Math.abs(factor / ratio - 1);
  const forOne = (newShares: number): SplitRatio => ({ newShares, oldShares: 1 });
  // Over a week or more, a third is an ordinary fall.
  if (offFrom(1.5) < 0.02 && isOvernight(series, night)) return { newShares: 3, oldShares: 2 };
  if (offFrom(2) < 0.07) return forOne(2);
  const usual = USUAL_RATIOS.reduce((a, b) => (offFrom(b) < offFrom(a) ? b : a));
  if (offFrom(usual) < 0.1) return forOne(usual);
  // A fall by some other factor is a crash, but hardly any price triples or all but vanishes quietly.
  const isBeyondBelief = factor > (night.gain > 0 ? 2.8 : 50);
  return isBeyondBelief ? forOne(Math.min(Math.round(factor), MAX_RATIO)) : undefined;
}

/** Quiet nights over which the price jumps as it would at a split, though none is listed. */
export function findMissingSplits(series: Series): Suspicion[] {
  return series.nights.flatMap((night): Suspicion[] => {
    // Rounding alone makes the smallest prices jump.
    if (Math.abs(night.gain) < LEAST_JUMP || night.before.close < LEAST_SOUND_PRICE) return [];
    const like = splitLike(series, night);
    if (!like || !isUnbroken(series, night) || isTurmoil(series, night)) return [];
    const split = night.gain < 0 ? like : inverse(like);
    const stretch = { from: night.after.at, to: night.after.at };
    return [
      {
        kind: "SPLIT_MISSING",
        ...stretch,
        facts: { ratio: splitText(split) },
        isSure: false,
        repair: {
          ...stretch,
          change(entry) {
            const both = productOf(entry.split ? [entry.split, split] : [split]);
            return { ...entry, split: both.newShares === both.oldShares ? null : both };
          },
        },
        leaveOut: withoutBars({ from: 0, to: night.before.at }),
      },
    ];
  });
}
