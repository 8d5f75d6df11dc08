import { hasSurge, isNear, isUnbroken, isWild, type Night, type Series } from "./nights";
import { slippedPower } from "./slip-factors";

/** A night over which the prices change their unit. */
export interface UnitSwitch {
  night: Night;
  /** Of ten. */
  power: number;
}

/** A slip on the day of a crash may still come out this small. */
const LEAST_EDGE = Math.log(20);
const LOOSE_TOLERANCE = Math.log(1.8);

function nearestPower({ gain }: Night): number {
  return Math.sign(gain) * (Math.abs(gain) < 2.5 * Math.LN10 ? 2 : 3);
}

function offPower(night: Night): number {
  return Math.abs(night.gain - nearestPower(night) * Math.LN10);
}

/** Two jumps that cancel are a run's two ends. It is enough that one of them is plainly a slip. */
function sharedPower(first: Night, second: Night | undefined): number {
  if (!second || first.gain * second.gain > 0) return 0;
  const nearer = offPower(first) < offPower(second) ? first : second;
  const arePlain = [first, second].every(({ gain }) => slippedPower(gain) !== 0);
  if (arePlain && nearestPower(first) !== -nearestPower(second)) return 0;
  const isSlip = offPower(nearer) < LOOSE_TOLERANCE;
  return isSlip ? Math.sign(first.gain) * Math.abs(nearestPower(nearer)) : 0;
}

export function findUnitSwitches(series: Series): UnitSwitch[] {
  const largeSplits = series.nights.filter(({ due }) => Math.abs(due) > LEAST_EDGE);
  const edges = series.nights.filter(
    (night) =>
      Math.abs(night.gain) > LEAST_EDGE &&
      isUnbroken(series, night) &&
      // A jump the size of a listed split is that split's, on whichever day.
      !largeSplits.some(({ due }) => isNear(Math.abs(night.gain), Math.abs(due), 0.3)),
  );
  const switches: UnitSwitch[] = [];
  edges.forEach((night, at) => {
    if (switches.at(-1)?.night === night) return;
    const next = edges[at + 1];
    const power = sharedPower(night, next);
    const isCollapse =
      night.gain < 0 && night.index > 0 && isWild(night.after) && hasSurge(series, night);
    if (next && power !== 0) switches.push({ night, power }, { night: next, power: -power });
    else if (offPower(night) < LOOSE_TOLERANCE && !isCollapse)
      switches.push({ night, power: nearestPower(night) });
  });
  return switches;
}
