import type { SplitRatio } from "../prices/split-ratio";
import { hasSurge, isNear, type Night, type Point, type Series } from "./nights";
import { dividedBy, sizeOf, withPrices, type SeriesDay } from "./series-day";
import { offYield, powerAsRatio, slippedPower } from "./slip-factors";
import { withoutBars, type Suspicion } from "./suspicion";
import { findUnitSwitches } from "./unit-switches";

/** So few bars at either end of a series, so nearly a hundredfold off, are surely slips. */
const MOST_STRAY_BARS = 5;
const STRAY_TOLERANCE = Math.log(1.1);

/** Bars in a row that are in one unit. */
interface Run {
  /** Of ten, against the first bar's unit. */
  power: number;
  points: readonly Point[];
  /** The night that began it. */
  night: Night | undefined;
}

function runsOf(series: Series): Run[] {
  const switches = findUnitSwitches(series);
  let power = 0;
  return [undefined, ...switches].map((start, at) => {
    power += start?.power ?? 0;
    const [from, end] = [start?.night.index ?? -1, switches[at]?.night.index ?? Infinity];
    return { power, night: start?.night, points: series.points.slice(from + 1, end + 1) };
  });
}

/** The unit of most days with trades: a vendor's slips gather on days without any. */
function rightPower(runs: readonly Run[]): number {
  const tallies = new Map<number, { traded: number; bars: number }>();
  for (const { power, points } of runs) {
    const { traded = 0, bars = 0 } = tallies.get(power) ?? {};
    const more = points.filter(({ volume }) => volume > 0).length;
    tallies.set(power, { traded: traded + more, bars: bars + points.length });
  }
  const [best] = [...tallies].sort(([, a], [, b]) => b.traded - a.traded || b.bars - a.bars);
  return best?.[0] ?? 0;
}

/** A unit that changes once and for all may be a split that is not listed, or a new currency. */
function isSure(series: Series, runs: readonly Run[], at: number, right: number): boolean {
  const [run, next] = [runs[at], runs[at + 1]];
  if (!run || Math.abs(run.power - right) > 3) return false;
  const goesBackAndForth = [at - 1, at, at + 1].some(
    (middle) => runs[middle - 1] && runs[middle - 1]?.power === runs[middle + 1]?.power,
  );
  const gain = (run.night ?? next?.night)?.gain ?? 0;
  // Only ordinary volumes tell a last few slips from a collapse.
  const { night } = run;
  const mayBeCollapse =
    !next && night && gain < 0 && (night.after.volume === 0 || hasSurge(series, night));
  const isStray =
    !mayBeCollapse &&
    run.points.length <= MOST_STRAY_BARS &&
    run.points.length * 2 < series.points.length &&
    isNear(gain, slippedPower(gain) * Math.LN10, STRAY_TOLERANCE);
  return goesBackAndForth || isStray;
}

/** In a long run a dividend may have slipped with the prices. The likelier yield tells. */
function inRightUnit(entry: SeriesDay, ratio: SplitRatio, isLong: boolean): SeriesDay {
  const { bar, dividend } = entry;
  if (!bar) return entry;
  const share = Number(dividend) / Number(bar.close);
  const hasSlipped =
    isLong && dividend && offYield(share) < offYield(share * Math.exp(sizeOf(ratio)));
  return {
    ...entry,
    bar: withPrices(bar, (field) => dividedBy(bar[field], ratio)),
    dividend: hasSlipped ? dividedBy(dividend, ratio) : dividend,
  };
}

/** Days on which all prices are 100 or 1,000 times those of the others, or as much smaller. */
export function findUnitSlips(series: Series): Suspicion[] {
  const runs = runsOf(series);
  if (runs.length < 2) return [];
  const right = rightPower(runs);
  return runs.flatMap(({ power, points }, at): Suspicion[] => {
    const stretch = { from: points[0]?.at ?? 0, to: points.at(-1)?.at ?? 0 };
    const written = series.days[stretch.from]?.bar?.close;
    if (power === right || !written) return [];
    const ratio = powerAsRatio(power - right);
    return [
      {
        kind: "UNIT_SLIP",
        ...stretch,
        facts: { written, repaired: dividedBy(written, ratio) },
        isSure: isSure(series, runs, at, right),
        repair: {
          ...stretch,
          change: (entry) => inRightUnit(entry, ratio, points.length > MOST_STRAY_BARS),
        },
        leaveOut: withoutBars(stretch),
      },
    ];
  });
}
