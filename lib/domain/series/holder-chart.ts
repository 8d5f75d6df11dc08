import type { HolderPoint } from "./doubt";
import { sizeOf, type SeriesDay } from "./series-day";
import type { Suspicion } from "./suspicion";

/** Days shown on either side of a doubt's first and last. */
const MARGIN = 8;
/** Of a long doubt's days in between, about so many are shown. */
const MOST_BETWEEN = 24;
const DIGITS = 6;

function worths(
  days: readonly SeriesDay[],
  { facts }: Suspicion,
  isInDoubt: (at: number) => boolean,
): (number | undefined)[] {
  let [shares, cash, isHeld] = [1, 0, false];
  return days.map(({ bar, split, dividend }, at) => {
    if (isHeld && split) shares *= Math.exp(sizeOf(split));
    if (isHeld && dividend) cash += shares * Number(dividend);
    if (!bar) return undefined;
    isHeld = true;
    const price = Number(bar[(isInDoubt(at) ? facts.field : undefined) ?? "close"]);
    const worth = Number((shares * price + cash).toPrecision(DIGITS));
    return Number.isFinite(worth) ? worth : undefined;
  });
}

/** The days around a doubt, as a holder would live through them with and without its repair. */
export function holderChart(days: readonly SeriesDay[], suspicion: Suspicion): HolderPoint[] {
  const { from, to, repair } = suspicion;
  const start = Math.max(0, from - MARGIN);
  const window = days.slice(start, to + MARGIN + 1);
  const isInDoubt = (at: number): boolean => start + at >= from && start + at <= to;
  const written = worths(window, suspicion, isInDoubt);
  const mended = window.map((entry, at) =>
    repair && start + at >= repair.from && start + at <= repair.to
      ? repair.change(entry, start + at)
      : entry,
  );
  const repaired = repair ? worths(mended, suspicion, isInDoubt) : [];
  const stride = Math.ceil((to - from + 1) / MOST_BETWEEN);
  return window.flatMap(({ day: date }, at) => {
    const isShown = at % stride === 0 || at <= 2 * MARGIN || at >= window.length - 2 * MARGIN - 1;
    const worth = written[at];
    return isShown && worth ? { date, written: worth, repaired: repaired[at] ?? null } : [];
  });
}
