import { splitText, type SplitRatio } from "../prices/split-ratio";
import { lacksItsJump, ratioOf } from "./listed-splits";
import { isNear, isTurmoil, type Night, type Series } from "./nights";
import { inverse, productOf, restatedFor, sizeOf } from "./series-day";
import { withoutBars, type Suspicion } from "./suspicion";

/** Away from its own day, a smaller split's jump could be any day's move. */
const LEAST_JUMP = Math.log(1.45);
/** No true price makes so large a jump and later the very same one back. */
const SURE_JUMP = Math.log(2.8);
const MOST_SURE_BARS = 5;
const MOST_MISSED_BARS = 30;
/** The jump of a split of 5:4, with a little to spare. */
const LEAST_START = 0.2;

/** Days whose prices are divided by `ratio`, which is `split` or its inverse. They end with `last.before`. */
interface Run {
  split: SplitRatio;
  ratio: SplitRatio;
  last: Night;
}

function isOfSize(move: number, size: number): boolean {
  return isNear(move, size, Math.min(Math.abs(size) / 12, 0.15));
}

function suspicionOf({ split, ratio, last }: Run, first: Night | undefined): Suspicion {
  const run = { from: first?.after.at ?? 0, to: (last.splits[0]?.at ?? last.after.at) - 1 };
  const isBrief = first !== undefined && last.index - first.index <= MOST_SURE_BARS;
  return {
    kind: "SPLIT_COUNTED_TWICE",
    // A run from the start is wrong only for a game that passes its end.
    ...(first ? run : { from: run.to + 1, to: run.to + 1 }),
    facts: { ratio: splitText(split) },
    isSure:
      last.due !== 0 || isBrief || (first !== undefined && Math.abs(sizeOf(ratio)) > SURE_JUMP),
    repair: { ...run, change: (entry) => restatedFor(entry, inverse(ratio)) },
    leaveOut: withoutBars(run),
  };
}

/** The run that a jump ends, if it is the size of a later split. */
function runEndedBy(
  { nights }: Series,
  last: Night,
  later: readonly SplitRatio[],
): Run | undefined {
  const { gain, index } = last;
  if (Math.abs(gain) < LEAST_JUMP) return undefined;
  const restated = later.find((split) => isOfSize(gain, sizeOf(split)));
  if (restated) return { split: restated, ratio: restated, last };
  // A vendor that restates may miss some days, which are then turned back once too often.
  const missed = later.find((split) => isOfSize(gain, -sizeOf(split)));
  const hasStart = nights
    .slice(Math.max(0, index - MOST_MISSED_BARS), index)
    .some((night) => isOfSize(night.gain, -gain));
  return missed && hasStart ? { split: missed, ratio: inverse(missed), last } : undefined;
}

/**
 * Days whose prices are off by a split that is still to come, as when a restated file is merged
 * into one that is not. It walks backwards, since such a run ends with the split's jump.
 */
export function findRestatedRuns(series: Series): Suspicion[] {
  const found: Suspicion[] = [];
  let open: Run[] = [];
  /** The next split, and all that follow as one. */
  let later: SplitRatio[] = [];
  for (const night of series.nights.toReversed()) {
    const { gain, due } = night;
    if (due !== 0) {
      const split = ratioOf(night);
      if (lacksItsJump(night)) open.push({ split, ratio: split, last: night });
      later = [split, productOf([split, ...later.slice(1)])];
    }
    if (due !== 0 || Math.abs(gain) < LEAST_START || isTurmoil(series, night)) continue;
    const total = open.reduce((sum, { ratio }) => sum + sizeOf(ratio), 0);
    const begun = isOfSize(gain, -total)
      ? open
      : open.filter(({ ratio }) => isOfSize(gain, -sizeOf(ratio))).slice(-1);
    found.push(...begun.map((run) => suspicionOf(run, night)));
    open = open.filter((run) => !begun.includes(run));
    const ended = begun.length === 0 && runEndedBy(series, night, later);
    if (ended) open.push(ended);
  }
  return [...found, ...open.map((run) => suspicionOf(run, undefined))];
}
