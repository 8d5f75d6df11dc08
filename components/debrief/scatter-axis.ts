/** Few enough for their labels to fit side by side on a phone. */
const STEPS = 4;
/** So that a class which has hardly moved is not drawn as far apart. */
const LEAST_SPAN = 1;

/** An axis with round ticks, which holds 0 and all the values. */
export function axisFor(values: readonly number[]): {
  ticks: number[];
  /** From 0 at the first tick to 1 at the last. */
  shareOf: (value: number) => number;
} {
  const least = Math.min(0, ...values);
  const most = Math.max(0, least + LEAST_SPAN, ...values);
  const rough = (most - least) / STEPS;
  const unit = 10 ** Math.floor(Math.log10(rough));
  const step = unit * ([1, 2, 2.5, 5].find((factor) => factor * unit >= rough) ?? 10);
  const [first, last] = [Math.floor(least / step), Math.ceil(most / step)];
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, at) => (first + at) * step),
    shareOf: (value) => (value / step - first) / (last - first),
  };
}
