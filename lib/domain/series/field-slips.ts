import type { SplitRatio } from "../prices/split-ratio";
import { isNear, median, spreadOf, type Point, type Series } from "./nights";
import {
  dividedBy,
  enclosed,
  PRICE_FIELDS,
  productOf,
  withPrices,
  type PriceField,
} from "./series-day";
import { powerAsRatio, slippedPower } from "./slip-factors";
import { withoutBars, type Suspicion } from "./suspicion";

/** Prices within this of each other are in the same unit. */
const SAME_LEVEL = Math.log(3);
/** A smaller split cannot be told from a day's range. */
const CLEAR_SPLIT = Math.log(1.9);
const SPLIT_TOLERANCE = 0.1;
/** How far ahead the price is looked for at its old level. */
const BARS_AHEAD = 250;

/** What each wrong field of a bar is to be divided by. */
type Slips = Partial<Record<PriceField, SplitRatio>>;

/** The bar's price that is nearest to the level expected, or else its middle one. */
function anchorOf(point: Point, expected: number | undefined): number {
  const prices = PRICE_FIELDS.map((field) => point[field]);
  const distance = (price: number): number => Math.abs(Math.log(price / (expected ?? NaN)));
  const nearest = prices.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  return distance(nearest) < SAME_LEVEL ? nearest : (median(prices) ?? point.close);
}

function slipsIn({ nights }: Series, point: Point, index: number, anchor: number): Slips {
  const { due = 0, splits = [] } = nights[index - 1] ?? {};
  const sound = PRICE_FIELDS.map((field) => point[field]).filter(
    (price) => Math.abs(Math.log(price / anchor)) < SAME_LEVEL,
  );
  const slips: Slips = {};
  for (const field of PRICE_FIELDS) {
    const off = Math.log(point[field] / anchor);
    // A wild day's sound prices lie far apart, and the true one may be anywhere among them.
    const power = slippedPower(
      Math.log(point[field] / Math.max(...sound)),
      Math.log(point[field] / Math.min(...sound)),
    );
    if (power) slips[field] = powerAsRatio(power);
    // On the day of a split, a vendor may leave some prices in the old shares.
    else if (Math.abs(due) > CLEAR_SPLIT && isNear(off, due, SPLIT_TOLERANCE))
      slips[field] = productOf(splits.map(({ split }) => split));
  }
  return slips;
}

interface SlippedBar {
  index: number;
  at: number;
  slips: Slips;
  anchor: number;
}

function slippedBars(series: Series): SlippedBar[] {
  const { points, nights } = series;
  const found: SlippedBar[] = [];
  let level = points.find((point) => Math.log(spreadOf(point)) < SAME_LEVEL)?.close;
  points.forEach((point, index) => {
    if (spreadOf(point) < 1.5) {
      level = point.close;
      return;
    }
    const anchor = anchorOf(point, level && level * Math.exp(-(nights[index - 1]?.due ?? 0)));
    const slips = slipsIn(series, point, index, anchor);
    if (Object.keys(slips).length > 0) found.push({ index, at: point.at, slips, anchor });
    level = slips.close ? anchor : point.close;
  });
  return found;
}

/** A price that falls a hundredfold within a day, and stays there, may have done so. */
function comesBack({ points }: Series, { index, slips, anchor }: SlippedBar): boolean {
  const later = points.slice(index + 1, index + 1 + BARS_AHEAD);
  const isBack = ({ close }: Point): boolean => Math.abs(Math.log(close / anchor)) < SAME_LEVEL;
  return !slips.close || later.length === 0 || later.some(isBack);
}

function suspicionOf(series: Series, run: readonly SlippedBar[]): Suspicion[] {
  const [first, last] = [run[0], run.at(-1)];
  const field = PRICE_FIELDS.findLast((name) => first?.slips[name]);
  const [written, ratio] = field
    ? [series.days[first?.at ?? 0]?.bar?.[field], first?.slips[field]]
    : [];
  if (!first || !last || !written || !ratio) return [];
  const slipsAt = new Map(run.map(({ at, slips }) => [at, slips]));
  const stretch = { from: first.at, to: last.at };
  return [
    {
      kind: "FIELD_SLIP",
      ...stretch,
      facts: { field, written, repaired: dividedBy(written, ratio) },
      isSure: comesBack(series, last),
      repair: {
        ...stretch,
        change(entry, at) {
          const { bar } = entry;
          if (!bar) return entry;
          const mended = withPrices(bar, (name) => {
            const slip = slipsAt.get(at)?.[name];
            return slip ? dividedBy(bar[name], slip) : bar[name];
          });
          return { ...entry, bar: enclosed(mended) };
        },
      },
      leaveOut: withoutBars(stretch),
    },
  ];
}

/** Bars of which some prices are in another unit than the rest. Those in a row are one doubt. */
export function findFieldSlips(series: Series): Suspicion[] {
  const runs: SlippedBar[][] = [];
  for (const bar of slippedBars(series)) {
    const run = runs.at(-1);
    if (run?.at(-1)?.index === bar.index - 1) run.push(bar);
    else runs.push([bar]);
  }
  return runs.flatMap((run) => suspicionOf(series, run));
}
