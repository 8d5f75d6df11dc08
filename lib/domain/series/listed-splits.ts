import { splitText, type SplitRatio } from "../prices/split-ratio";
import { daysBetween, isNear, isTurmoil, seriesOf, type Night, type Series } from "./nights";
import { productOf, type DatedSplit, type SeriesDay } from "./series-day";
import { setOn, withoutBars, type Suspicion } from "./suspicion";

/** The jump of a smaller split than about 5:4 can be lost in an ordinary night's move. */
const CLEAR_JUMP = Math.log(1.24);
/** The jump of a larger split is known for what it is even weeks away, as on its record date. */
const UNMISTAKABLE_JUMP = Math.log(1.9);
const [MOST_DAYS_OFF, MOST_BARS_OFF] = [45, 5];

/** Positive where the move, at the open and at the close, is less than half the split's jump. */
function calmOf({ before, after, move, due }: Night): number {
  const atClose = Math.log(after.close / before.close);
  const isJumpLate = Math.abs(due) > UNMISTAKABLE_JUMP && isNear(atClose, -due, 0.2);
  return (due / 2) ** 2 - (isJumpLate ? atClose : move) ** 2;
}

export function lacksItsJump(night: Night): boolean {
  return Math.abs(night.due) >= CLEAR_JUMP && calmOf(night) > 0;
}

export function isJumpOf(move: number, size: number): boolean {
  return isNear(move, size, Math.min(Math.abs(size) / 4, 0.2));
}

/** Nearest first. */
function nightsAround(series: Series, night: Night): Night[] {
  const distance = ({ index }: Night): number => Math.abs(index - night.index);
  const isFar = (other: Night): boolean =>
    distance(other) > (Math.abs(night.due) < UNMISTAKABLE_JUMP ? MOST_BARS_OFF : 1) &&
    (Math.abs(night.due) < UNMISTAKABLE_JUMP ||
      daysBetween(series, other.after, night.after) > MOST_DAYS_OFF);
  return series.nights
    .slice(Math.max(0, night.index - MOST_DAYS_OFF), night.index + MOST_DAYS_OFF + 1)
    .filter((other) => other !== night && !isFar(other))
    .sort((a, b) => distance(a) - distance(b));
}

/** The night on which a listed split truly falls, if that is another. It may be listed there too. */
function trueNightOf(series: Series, night: Night): Night | undefined {
  if (!lacksItsJump(night)) return undefined;
  const around = nightsAround(series, night);
  const twin = around.find(
    ({ due, gain, move }) => due === night.due && Math.abs(gain) < Math.abs(move),
  );
  const jumps = (size: number): Night[] =>
    around.filter(
      (other) => other.due === 0 && isJumpOf(other.gain, size) && !isTurmoil(series, other),
    );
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
      isSure: true,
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
    (sum, night) =>
      sum + (misplaced.has(night) ? -calmOf(night) : calmOf(night)) * night.splits.length,
    0,
  );
  return listed
    .filter((night) => !misplaced.has(night))
    .filter((night) => (Math.abs(night.due) >= CLEAR_JUMP ? calmOf(night) : whole) > 0)
    .flatMap((night) => datedSplitsOf(series, night));
}

/** The listed splits at which prices plainly jump, on their day or near it, as they do unrestated. */
export function findUnrestatedSplits(days: readonly SeriesDay[]): DatedSplit[] {
  const series = seriesOf(days);
  return series.nights
    .filter(({ due }) => Math.abs(due) >= CLEAR_JUMP)
    .filter((night) => isJumpOf(night.move, -night.due) || trueNightOf(series, night))
    .flatMap((night) => datedSplitsOf(series, night));
}

export function ratioOf({ splits }: Night): SplitRatio {
  return productOf(splits.map(({ split }) => split));
}
