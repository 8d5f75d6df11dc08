export interface PriceAxis {
  low: number;
  high: number;
  ticks: number[];
  /** The decimal places that tell the ticks apart. */
  places: number;
}

/** Room above and below the line, as a part of its height or, if it is flat, of its price. */
const MARGIN = 0.08;
const FLAT_MARGIN = 0.01;
/** Below this part of the price, a difference is the rounding of an average. */
const NOISE = 1e-9;

/** Ticks at multiples of 1, 2 or 5 times a power of ten: at least two, and about `wanted`. */
export function priceAxis(prices: readonly number[], wanted: number): PriceAxis {
  const least = prices.reduce((a, b) => Math.min(a, b));
  const most = prices.reduce((a, b) => Math.max(a, b));
  const isFlat = most - least <= most * NOISE;
  const margin = isFlat ? most * FLAT_MARGIN || 1 : (most - least) * MARGIN;
  const [low, high] = [Math.max(0, least - margin), most + margin];

  const withStep = (multiple: number, exponent: number): PriceAxis => {
    const step = multiple * 10 ** exponent;
    const first = Math.ceil(low / step);
    const length = Math.floor(high / step) - first + 1;
    const ticks = Array.from({ length }, (_, index) => (first + index) * step);
    return { low, high, ticks, places: Math.max(0, -exponent) };
  };
  const power = Math.floor(Math.log10(high - low));
  const finestFirst = [power - 1, power].flatMap((exponent) =>
    [1, 2, 5].map((multiple) => withStep(multiple, exponent)),
  );
  return finestFirst.reduce((finer, axis) =>
    finer.ticks.length > wanted && axis.ticks.length >= 2 ? axis : finer,
  );
}
