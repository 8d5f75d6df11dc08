import type { DailySeries, DayOutline } from "./daily-series";
import { DayPath, type PriceRange } from "./day-path";
import { noiseAddress, PURPOSE, uniformAt } from "./keyed-noise";
import { TICKS_PER_DAY } from "./ticks";
import type { World } from "./world";

export function wholeDayRange(world: World, series: DailySeries, day: number): PriceRange {
  if (day * TICKS_PER_DAY < world.firstIntradayTick) return drawnRange(series, series.outline(day));
  // Not the cached path: one long chart would push everybody's today out of the cache.
  return new DayPath(series, day).range(0, TICKS_PER_DAY);
}

/** A day without ticks draws its high and low from the law of a Brownian bridge's extremes. */
function drawnRange(series: DailySeries, { age, start, move, variance }: DayOutline): PriceRange {
  const draws = series.noise.draws(noiseAddress(PURPOSE.dayRange, age));
  const width = (at: number) =>
    Math.sqrt(move * move - 2 * variance * Math.log(uniformAt(draws, at)));
  return {
    open: start,
    high: start * Math.exp((move + width(0)) / 2),
    low: start * Math.exp((move - width(1)) / 2),
    close: start * Math.exp(move),
  };
}
