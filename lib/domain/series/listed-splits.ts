import { splitText, type SplitRatio } from "../prices/split-ratio";
import {
  daysBetween,
  isNear,
  isOvernight,
  isTurmoil,
  seriesOf,
  type Night,
  type Series,
} from "./nights";
import { productOf, type DatedSplit, type SeriesDay } from "./series-day";
import { setOn, withoutBars, type Suspicion } from "./suspicion";

/** The jump of a smaller split than about 5:4 can be lost in an ordinary night's move. */
const CLEAR_JUMP = Math.log(1.24);
/** The jump of a larger split is known for what it is even weeks away, as on its record date. */
export const UNMISTAKABLE_JUMP = Math.log(1.9);
/** So large a jump beside a split of its size is no crash by chance. */
export const NO_CRASH_JUMP = Math.log(2.8);
const LEAST_VISIBLE_JUMP = Math.log(1.09);
const [MOST_DAYS_OFF, MOST_BARS_OFF] = [45, 5];

/** The move at the open, unless a large split shows only in the close. */
function jumpOf({ before, after, move, due }: Night): number {
  const atClose = Math.log(after.close / before.close);
  return Math.abs(due) > UNMISTAKABLE_JUMP && isNear(atClose, -due, 0.2) ? atClose : move;
}

/** Positive where the night's move is less than half its split's, and the more so the plainer that is. */
function voteForRestated(night: Night): number {
  return (night.due / 2) ** 2 - jumpOf(night) ** 2;
}

export function lacksItsJump(night: Night): boolean {
  return Math.abs(night.due) >= CLEAR_JUMP && voteForRestated(night) > 0;
}

/** Between closes that are weeks apart, a true rise can make up for a split's whole jump. */
export function hidesItsJump(series: Series, night: Night): boolean {
  return night.after.high === night.after.low && !isOvernight(series, night);
}

export function isJumpOf(move: number, size: number): boolean {
  const length = Math.abs(size);
  return isNear(move, size, Math.max(Math.min(length / 4, 0.2), length / 8));
}

function barsBetween(a: Night, b: Night): number {
  return Math.abs(a.index - b.index);
}

/** The nights on which a listed split might truly fall, nearest first. */
function nightsAround(series: Series, night: Night): Night[] {
  const isInReach = (other: Night): boolean => {
    if (Math.abs(night.due) < UNMISTAKABLE_JUMP) return barsBetween(night, other) <= MOST_BARS_OFF;
    const days = daysBetween(series, other.after, night.after);
    return barsBetween(night, other) === 1 || days <= MOST_DAYS_OFF;
  };
  return series.nights
    .slice(Math.max(0, night.index - MOST_DAYS_OFF), night.index + MOST_DAYS_OFF + 1)
    .filter((other) => other !== night && isInReach(other))
    .sort((a, b) => barsBetween(night, a) - barsBetween(night, b));
}

/** The night on which a listed split truly falls, if that is another. It may be listed there too. */
function trueNightOf(series: Series, night: Night): Night | undefined {
  if (!lacksItsJump(night)) return undefined;
  const around = nightsAround(series, night);
  const twin = around.find(
    ({ due, gain, move }) => due === night.due && Math.abs(gain) < Math.abs(move),
  );
  const mayBeCrash = (other: Night): boolean =>
    Math.abs(night.due) < NO_CRASH_JUMP && isTurmoil(series, other);
  const jumps = (size: number): Night[] =>
    around.filter((other) => other.due === 0 && isJumpOf(other.gain, size) && !mayBeCrash(other));
  // A jump that is undone again is a stray day's.
  const [onward, back] = [jumps(-night.due), jumps(night.due)];
  return twin ?? (onward.length > back.length ? onward[0] : undefined);
}

/** Splits that are listed for a day without their jump, while another day nearby has it. */
export function findMisplacedSplits(series: Series): Suspicion[] {
  const taken = new Set<Night>();
  return series.nights.flatMap((night): Suspicion[] => {
    const [listed, another] = night.splits;
    const other = listed && !another ? trueNightOf(series, night) : undefined;
    if (!listed || !other) return [];
    const [from, to] = [Math.min(listed.at, other.after.at), Math.max(listed.at, other.after.at)];
    const found = {
      facts: { ratio: splitText(listed.split), otherDay: series.days[other.after.at]?.day },
      // Without volumes, a small split's jump some days away could be a true fall.
      isSure:
        Math.abs(night.due) >= UNMISTAKABLE_JUMP ||
        barsBetween(night, other) === 1 ||
        other.after.volume > 0 ||
        other.due !== 0,
    };
    if (other.due !== 0 || taken.has(other)) {
      const repair = setOn(listed.at, { split: null });
      const stretch = { from: listed.at, to: listed.at };
      return [{ kind: "SPLIT_LISTED_TWICE", ...stretch, ...found, repair, leaveOut: null }];
    }
    taken.add(other);
    const moved = (entry: SeriesDay, at: number): SeriesDay => {
      if (at === listed.at) return { ...entry, split: null };
      return at === other.after.at ? { ...entry, split: listed.split } : entry;
    };
    return [
      {
        kind: "SPLIT_ON_WRONG_DAY",
        from,
        to,
        ...found,
        repair: { from, to, change: moved },
        // Without the days in between, the split and its jump fall on one night.
        leaveOut: withoutBars({ from, to: to - 1 }),
      },
    ];
  });
}

function datedSplitsOf({ days }: Series, { splits }: Night): DatedSplit[] {
  return splits.map(({ at, split }) => ({ day: days[at]?.day ?? "", split }));
}

/**
 * The listed splits at which prices do not jump, because the vendor has restated the
 * earlier ones. A large split speaks for itself; a small one goes with the source as a whole.
 */
export function findRestatedSplits(days: readonly SeriesDay[]): DatedSplit[] {
  if (!days.some(({ split }) => split)) return [];
  const series = seriesOf(days);
  const listed = series.nights.filter(({ splits }) => splits.length > 0);
  const misplaced = new Set(listed.filter((night) => trueNightOf(series, night)));
  const whole = listed.reduce(
    (sum, night) => sum + voteForRestated(night) * (misplaced.has(night) ? -1 : 1),
    0,
  );
  const someJump = listed.some(
    ({ move, due }) => Math.abs(due) >= CLEAR_JUMP && isJumpOf(move, -due),
  );
  const isRestated = (night: Night): boolean => {
    if (Math.abs(night.due) < CLEAR_JUMP) return whole > 0;
    return voteForRestated(night) > 0 && !(someJump && hidesItsJump(series, night));
  };
  // Of a split that is listed twice, only the later is taken. The check then finds the earlier.
  const isListedAgain = (night: Night): boolean =>
    lacksItsJump(night) &&
    series.nights
      .slice(night.index + 1, night.index + 1 + MOST_BARS_OFF)
      .some(({ due }) => due === night.due);
  return listed
    .filter((night) => !misplaced.has(night) && !isListedAgain(night))
    .filter(isRestated)
    .flatMap((night) => datedSplitsOf(series, night));
}

/** The listed splits at which prices jump, on their day or near it, as they do unrestated. */
export function findUnrestatedSplits(days: readonly SeriesDay[]): DatedSplit[] {
  const series = seriesOf(days);
  const jumps = ({ due, move }: Night): boolean =>
    isNear(move, -due, Math.min(Math.abs(due) / 3, 0.35));
  return series.nights
    .filter(({ due }) => Math.abs(due) >= LEAST_VISIBLE_JUMP)
    .filter((night) => jumps(night) || trueNightOf(series, night))
    .flatMap((night) => datedSplitsOf(series, night));
}

export function ratioOf({ splits }: Night): SplitRatio {
  return productOf(splits.map(({ split }) => split));
}
