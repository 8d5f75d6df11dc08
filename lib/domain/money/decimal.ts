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

export function sum(values: Iterable<Decimal>): Decimal {
  let total = ZERO;
  for (const value of values) total = total.plus(value);
  return total;
}

/** Half-even to a fixed number of places, and never "-0.00". */
export function toFixedText(value: Decimal, places: number): DecimalText {
  // Most values have been rounded already, and decimal.js would copy and round them twice more.
  const rounded = value.decimalPlaces() > places ? value.toDecimalPlaces(places) : value;
  const [text, lacking] = [rounded.toFixed(), places - rounded.decimalPlaces()];
  return lacking === 0 ? text : `${text}${lacking === places ? "." : ""}${"0".repeat(lacking)}`;
}

/** `part` as a percentage of `whole`, half-even to two places. Whole numbers divide three times as fast. */
export function percentText(part: Decimal, whole: Decimal): DecimalText {
  if (whole.isZero()) return "0.00";
  if (!part.isFinite() || !whole.isFinite()) return toFixedText(part.div(whole), 2);
  const places = Math.max(part.decimalPlaces(), whole.decimalPlaces());
  const sizeOf = (value: Decimal): bigint =>
    BigInt(toFixedText(value, places).replace(/[-.]/g, ""));
  const [top, bottom] = [sizeOf(part) * 10_000n, sizeOf(whole)];
  const [floor, twiceRest] = [top / bottom, 2n * (top % bottom)];
  const roundsUp = twiceRest > bottom || (twiceRest === bottom && floor % 2n === 1n);
  const hundredths = roundsUp ? floor + 1n : floor;
  const sign = hundredths > 0n && part.isNegative() !== whole.isNegative() ? "-" : "";
  const digits = hundredths.toString().padStart(3, "0");
  return `${sign}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}
