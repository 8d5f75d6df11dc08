import { Decimal } from "../money/decimal";
import { isNear, isTurmoil, isUnbroken, spreadOf, type Point, type Series } from "./nights";
import { enclosed, PRICE_FIELDS, withPrices } from "./series-day";
import { withoutBars, type Suspicion } from "./suspicion";

/** So many times beyond the prices before and after. */
export const SPIKE_FACTOR = 5;
/** Of whole days that leap away and come back. */
const LEAST_LEAP = Math.log(1.9);
const MOST_BARS_AWAY = 5;

function spikeIn({ days, points, nights }: Series, point: Point, index: number): Suspicion[] {
  if (spreadOf(point) < SPIKE_FACTOR) return [];
  const [last, next] = [nights[index - 1], nights[index]];
  const around = [
    last ? last.before.close * Math.exp(-last.due) : point.open,
    next ? next.after.open * Math.exp(next.due) : point.close,
  ];
  const [least, most] = [Math.min(...around) / SPIKE_FACTOR, Math.max(...around) * SPIKE_FACTOR];
  const sound = PRICE_FIELDS.filter((field) => point[field] > least && point[field] < most);
  const field = PRICE_FIELDS.findLast((name) => !sound.includes(name));
  const bar = days[point.at]?.bar;
  if (!field || !bar || sound.length === 0 || points.length < 2) return [];
  const stretch = { from: point.at, to: point.at };
  const clipped = (from: typeof bar): typeof bar => {
    const prices = sound.map((name) => from[name]);
    const [low, high] = [Decimal.min(...prices), Decimal.max(...prices)];
    return enclosed(
      withPrices(from, (name) => new Decimal(from[name]).clamp(low, high).toString()),
    );
  };
  return [
    {
      kind: "SPIKE",
      ...stretch,
      facts: { field, written: bar[field], repaired: clipped(bar)[field] },
      isSure: false,
      repair: {
        ...stretch,
        change: (entry) => ({ ...entry, bar: entry.bar && clipped(entry.bar) }),
      },
      leaveOut: withoutBars(stretch),
    },
  ];
}

/** One price of a bar that is far from all around it, by no telling factor. */
export function findSpikes(series: Series): Suspicion[] {
  return series.points.flatMap((point, index) => spikeIn(series, point, index));
}

/** A few calm days far from all around them, by no telling factor. What they should be is unknown. */
export function findStrayDays(series: Series): Suspicion[] {
  const leaps = series.nights.filter(
    (night) => Math.abs(night.gain) > LEAST_LEAP && isUnbroken(series, night),
  );
  const closeAt = (at: number): string | undefined => series.days[at]?.bar?.close;
  const found: Suspicion[] = [];
  leaps.forEach((away, at) => {
    const back = leaps[at + 1];
    if (!back || back.index - away.index > MOST_BARS_AWAY) return;
    const isTaken = found.at(-1)?.to === away.before.at;
    if (isTaken || !isNear(back.gain, -away.gain, 0.15) || isTurmoil(series, away)) return;
    const stretch = { from: away.after.at, to: back.before.at };
    found.push({
      kind: "STRAY_DAYS",
      ...stretch,
      facts: { field: "close", written: closeAt(stretch.from), price: closeAt(away.before.at) },
      isSure: false,
      repair: null,
      leaveOut: withoutBars(stretch),
    });
  });
  return found;
}
