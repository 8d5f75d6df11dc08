import { isNear, isTurmoil, isUnbroken, type Night, type Point, type Series } from "./nights";
import { dividedBy, withPrices } from "./series-day";
import { powerAsRatio, slippedPower } from "./slip-factors";
import { withoutBars, type Suspicion } from "./suspicion";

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
  const switches = series.nights.filter(
    (night) =>
      slippedPower(night.gain) !== 0 && isUnbroken(series, night) && !isCrash(series, night),
  );
  let power = 0;
  return [undefined, ...switches].map((night, at) => {
    power += slippedPower(night?.gain ?? 0);
    const end = (switches[at]?.index ?? Infinity) + 1;
    return { power, night, points: series.points.slice((night?.index ?? -1) + 1, end) };
  });
}

/** Only a fall: nothing truly gains a hundredfold overnight. */
function isCrash(series: Series, night: Night): boolean {
  return night.gain < 0 && isTurmoil(series, night);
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
function isSure(runs: readonly Run[], at: number, right: number, barCount: number): boolean {
  const [run, next] = [runs[at], runs[at + 1]];
  if (!run || Math.abs(run.power - right) > 3) return false;
  const goesBackAndForth = [at - 1, at, at + 1].some(
    (middle) => runs[middle - 1] && runs[middle - 1]?.power === runs[middle + 1]?.power,
  );
  const gain = (run.night ?? next?.night)?.gain ?? 0;
  // Only ordinary volumes tell a last few slips from a collapse.
  const mayBeCollapse = !next && gain < 0 && run.points.every(({ volume }) => volume === 0);
  const isStray =
    !mayBeCollapse &&
    run.points.length <= MOST_STRAY_BARS &&
    run.points.length * 2 < barCount &&
    isNear(gain, slippedPower(gain) * Math.LN10, STRAY_TOLERANCE);
  return goesBackAndForth || isStray;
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
        isSure: isSure(runs, at, right, series.points.length),
        repair: {
          ...stretch,
          change: ({ bar, ...entry }) => ({
            ...entry,
            bar: bar && withPrices(bar, (field) => dividedBy(bar[field], ratio)),
          }),
        },
        leaveOut: withoutBars(stretch),
      },
    ];
  });
}
