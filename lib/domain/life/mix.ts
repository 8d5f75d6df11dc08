/** Percentages by ticker, which add up to 100 with those of `SAVINGS`. */
export type Mix = Readonly<Record<string, number>>;

/** No ticker is in lower case. */
export const SAVINGS = "savings";
export const MIX_STEP = 5;

/** Sums are made in hundredths of a percent, the finest that a plan has, so that they are exact. */
const HUNDREDTHS = 100;
const WHOLE = 100 * HUNDREDTHS;

type Parts = (readonly [string, number])[];

function totalOf(parts: Parts): number {
  return parts.reduce((total, [, part]) => total + part, 0);
}

/** In proportion and in whole units. What is left goes to the largest remainders. */
function apportion(total: number, weights: Parts, unit: number): Parts {
  const shares = weights.map(([key, weight]) => {
    const exact = (total * weight) / (totalOf(weights) * unit);
    return { key, units: Math.floor(exact), remainder: exact % 1 };
  });
  const left = shares.reduce((rest, { units }) => rest - units, total / unit);
  for (const share of shares.toSorted((a, b) => b.remainder - a.remainder).slice(0, left))
    share.units++;
  return shares.map(({ key, units }) => [key, units * unit]);
}

/**
 * The mix with one slider moved. An investment takes from savings first, then from the others in
 * proportion, and gives back to savings. Savings take from and give to the investments in
 * proportion, or evenly to `starters` if there are none yet.
 */
export function withShare(
  mix: Mix,
  key: string,
  percent: number,
  starters: readonly string[],
): Mix {
  const share = Math.round(Math.min(Math.max(percent, 0), 100) * HUNDREDTHS);
  const held: Parts = Object.entries(mix)
    .filter(([other, part]) => other !== key && other !== SAVINGS && part > 0)
    .map(([other, part]) => [other, Math.round(part * HUNDREDTHS)]);
  const isSavings = key === SAVINGS;
  const weights: Parts = isSavings && held.length === 0 ? starters.map((one) => [one, 0]) : held;
  const room = isSavings ? WHOLE - share : Math.min(WHOLE - share, totalOf(held));
  const step = MIX_STEP * HUNDREDTHS;
  const unit = room % step === 0 && weights.every(([, part]) => part % step === 0) ? step : 1;
  const others = apportion(
    room,
    weights.map(([other, part]) => [other, part || 1]),
    unit,
  );
  const invested: Parts = isSavings ? others : [...others, [key, share]];
  const parts: Parts = [...invested, [SAVINGS, WHOLE - totalOf(invested)]];
  return Object.fromEntries(parts.map(([name, part]) => [name, part / HUNDREDTHS]));
}
