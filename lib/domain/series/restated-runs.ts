import { splitText, type SplitRatio } from "../prices/split-ratio";
import {
  hidesItsJump,
  lacksItsJump,
  NO_CRASH_JUMP,
  ratioOf,
  UNMISTAKABLE_JUMP,
} from "./listed-splits";
import { isNear, isTurmoil, type Night, type Series } from "./nights";
import { inverse, productOf, restatedFor, sizeOf } from "./series-day";
import { withoutBars, type Suspicion } from "./suspicion";

/** Away from its own day, a smaller split's jump could be any day's move. */
const LEAST_JUMP = Math.log(1.45);
const MOST_SURE_BARS = 5;
const MOST_MISSED_BARS = 30;
/** Each night is compared with every run whose start is still sought. */
const MOST_OPEN_RUNS = 12;
/** The jump of a split of 5:4, with a little to spare. */
const LEAST_START = 0.2;
/** So much of a split's jump, or more, is too much to pass over. */
const ROUGHLY = 0.6;

/** Days whose prices are divided by `ratio`, which is `split` or its inverse. They end with `last.before`. */
interface Run {
  split: SplitRatio;
  ratio: SplitRatio;
  last: Night;
  /** The latest jump that could be its start, though it is not quite of its size. */
  roughStart?: Night;
}

function isOfSize(move: number, size: number): boolean {
  return isNear(move, size, Math.min(Math.abs(size) / 12, 0.15));
}

function isSure(
  series: Series,
  { ratio, last, roughStart }: Run,
  start: Night | undefined,
): boolean {
  if (hidesItsJump(series, last)) return false;
  if (!start) return last.due !== 0 && !roughStart;
  const isBrief = last.index - start.index <= MOST_SURE_BARS;
  return last.due !== 0 || Math.abs(sizeOf(ratio)) > (isBrief ? UNMISTAKABLE_JUMP : NO_CRASH_JUMP);
}

function suspicionOf(series: Series, found: Run, start: Night | undefined): Suspicion {
  const { split, ratio, last } = found;
  const first = start ?? found.roughStart;
  const run = { from: first?.after.at ?? 0, to: (last.splits[0]?.at ?? last.after.at) - 1 };
  return {
    kind: !first && last.due !== 0 ? "SPLIT_WITHOUT_JUMP" : "SPLIT_COUNTED_TWICE",
    // A run from the start is wrong only for a game that passes its end.
    ...(first ? run : { from: run.to + 1, to: run.to + 1 }),
    facts: { ratio: splitText(split) },
    isSure: isSure(series, found, start),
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
    found.push(...begun.map((run) => suspicionOf(series, run, night)));
    open = open.filter((run) => !begun.includes(run));
    const ended = begun.length === 0 && runEndedBy(series, night, later);
    for (const run of begun.length === 0 ? open : [])
      if (gain / -sizeOf(run.ratio) > ROUGHLY) run.roughStart ??= night;
    if (ended && open.length < MOST_OPEN_RUNS) open.push(ended);
  }
  return [...found, ...open.map((run) => suspicionOf(series, run, undefined))];
}
