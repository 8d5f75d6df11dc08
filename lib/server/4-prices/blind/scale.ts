import { Decimal, type DecimalText } from "@/lib/domain/money/decimal";
import { PRICE_PLACES } from "@/lib/domain/money/decimal-text";
import { roundRate, SMALLEST_PRICE } from "@/lib/domain/money/money";

const MIN_PRICE_PLACES = 2;
const MIN_PRICE_DIGITS = 4;
const RATE_DIGITS = 6;

/**
 * Rounded like an ordinary price, since exact products would show their common factor. A higher
 * price never becomes a lower one, so a bar's high and low still hold its open and close.
 */
export function scalePrice(price: DecimalText, factor: DecimalText): DecimalText {
  const exact = new Decimal(price).times(factor);
  const places = Math.max(MIN_PRICE_DIGITS - 1 - exact.e, MIN_PRICE_PLACES);
  const rounded = exact.toDecimalPlaces(Math.min(places, PRICE_PLACES));
  return rounded.isZero() ? SMALLEST_PRICE : rounded.toString();
}

/** `scalePrice` for research, which asks for a year of prices at a time and shows none of them. */
export function scaleFloat(price: number, factor: number): number {
  const exact = price * factor;
  const places = Math.max(MIN_PRICE_DIGITS - 1 - Math.floor(Math.log10(exact)), MIN_PRICE_PLACES);
  const scale = 10 ** Math.min(places, PRICE_PLACES);
  return Math.max(Math.round(exact * scale), 1) / scale;
}

/** A day with any trade keeps a volume. */
export function scaleVolume(volume: DecimalText, factor: DecimalText): DecimalText {
  return new Decimal(volume).times(factor).ceil().toString();
}

/** Null where it rounds to nothing, which would make shares free. */
export function scaleRate(
  rate: DecimalText,
  fromFactor: DecimalText,
  toFactor: DecimalText,
): DecimalText | null {
  const exact = new Decimal(rate).times(toFactor).div(fromFactor);
  const rounded = roundRate(exact.toSignificantDigits(RATE_DIGITS));
  return rounded.isZero() ? null : rounded.toString();
}
