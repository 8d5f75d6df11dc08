import { Decimal as DecimalJs } from "decimal.js";

/**
 * 60 digits hold the largest product that the limits allow (quantity × price × rate) exactly, so
 * the only rounding is the one that a rule asks for. Exponents are pushed out of reach so that
 * toString() always gives plain digits.
 */
export const Decimal = DecimalJs.clone({
  precision: 60,
  rounding: DecimalJs.ROUND_HALF_EVEN,
  toExpNeg: -100,
  toExpPos: 100,
});
export type Decimal = DecimalJs;

/** An exact number in plain digits, such as "148.94": the form on the wire and in price data. */
export type DecimalText = string;

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);
const HUNDREDTH: Decimal = new Decimal("0.01");

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

/** Half-even to a fixed number of places, and never "-0.00". */
export function toFixedText(value: Decimal, places: number): DecimalText {
  return value.toDecimalPlaces(places).toFixed(places);
}

/** `part` as a percentage of `whole`, to two places. */
export function percentText(part: Decimal, whole: Decimal): DecimalText {
  if (whole.isZero()) return "0.00";
  // Rounding first makes the division come out even, where it would run on for 60 digits.
  const hundredths = part.times(10_000).toNearest(whole.abs()).div(whole);
  return toFixedText(hundredths.times(HUNDREDTH), 2);
}
