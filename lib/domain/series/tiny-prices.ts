import type { Point, Series } from "./nights";
import type { SeriesDay } from "./series-day";
import type { Suspicion } from "./suspicion";

/** Below this, six decimals leave two digits, and rounding alone moves a price by over 1%. */
export const LEAST_SOUND_PRICE = 0.0001;

function isTiny({ open, close }: Point): boolean {
  return Math.min(open, close) < LEAST_SOUND_PRICE;
}

/** All such days of a series are one doubt. */
export function findTinyPrices({ days, points }: Series): Suspicion[] {
  const tiny = points.filter(isTiny);
  const [first, last] = [tiny[0], tiny.at(-1)];
  if (!first || !last) return [];
  const places = new Set(tiny.map(({ at }) => at));
  const stretch = { from: first.at, to: last.at };
  const change = (entry: SeriesDay, at: number): SeriesDay =>
    places.has(at) ? { ...entry, bar: undefined } : entry;
  return [
    {
      kind: "PRICE_TOO_SMALL",
      ...stretch,
      facts: { written: days[first.at]?.bar?.close },
      isSure: false,
      repair: null,
      leaveOut: tiny.length < points.length ? { ...stretch, change } : null,
    },
  ];
}
