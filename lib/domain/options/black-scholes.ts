import type { OptionType } from "../prices/terms";

/** By its power series, which is exact to 15 places and needs no table of constants. */
export function normalCdf(x: number): number {
  if (Math.abs(x) > 8) return x > 0 ? 1 : 0;
  let total = x;
  for (let [term, odd, before] = [x, 1, 0]; total !== before; total += term) {
    before = total;
    term *= (x * x) / (odd += 2);
  }
  return Math.min(Math.max(0.5 + (total * Math.exp((-x * x) / 2)) / Math.sqrt(2 * Math.PI), 0), 1);
}

export interface Outlook {
  /** Less the dividends that come before the expiry. */
  price: number;
  strike: number;
  /** What 1 at the expiry is worth now. */
  discount: number;
  /** Of the price's logarithm, over all the time that is left. */
  variance: number;
  /** The chance that the company does not go bankrupt meanwhile. */
  survival?: number;
}

/** `delta` is how much the value moves with the price. */
export function blackScholes(
  type: OptionType,
  { price, strike, discount, variance, survival = 1 }: Outlook,
): { value: number; delta: number } {
  const deviation = Math.sqrt(Math.max(variance, Number.MIN_VALUE));
  const owed = strike * discount * survival;
  const d1 = Math.log(price / owed) / deviation + deviation / 2;
  const delta = normalCdf(d1);
  const call = Math.max(price * delta - owed * normalCdf(d1 - deviation), 0);
  if (type === "CALL") return { value: call, delta };
  return { value: Math.max(call - price + strike * discount, 0), delta: delta - 1 };
}
