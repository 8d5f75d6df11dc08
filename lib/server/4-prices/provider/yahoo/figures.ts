import { Decimal, ONE, type DecimalText } from "@/lib/domain/money/decimal";

/** Yahoo keeps bars in single precision, and a restated figure has been through it twice. */
const RESTATED_RELATIVE_NOISE = 1.2e-7;
/** It also cuts restated figures to six places. */
const RESTATED_ABSOLUTE_NOISE = 5e-7;
const MAX_PRICE = 1e12;
const MAX_VOLUME = 1e15;

/** The shortest decimal that a single-precision figure stands for. Any other is meant as it is. */
function withoutFloatNoise(figure: number): Decimal {
  for (let places = 0; Math.fround(figure) === figure && places <= 12; places++) {
    const text = figure.toFixed(places);
    // Cents are kept even where a figure is so large that fewer places would fit it too.
    if (Math.fround(Number(text)) === figure && (places >= 2 || Number(text) === figure))
      return new Decimal(text);
  }
  return new Decimal(figure);
}

function beforeSplits(figure: number, factor: Decimal): Decimal {
  const value = factor.times(figure);
  const noise = value.times(RESTATED_RELATIVE_NOISE).plus(factor.times(RESTATED_ABSOLUTE_NOISE));
  for (let places = 2; places < 6; places++) {
    const rounded = value.toDecimalPlaces(places);
    if (rounded.minus(value).abs().lte(noise)) return rounded;
  }
  return value;
}

/** `factor` is how many shares one share has since become. Null for what is no price. */
export function priceOfItsDay(
  figure: number | null | undefined,
  factor: Decimal,
  places: number,
): Decimal | null {
  if (!figure || figure < 0) return null;
  const exact = factor.eq(ONE) ? withoutFloatNoise(figure) : beforeSplits(figure, factor);
  const price = exact.toDecimalPlaces(places);
  return price.gt(0) && price.lt(MAX_PRICE) ? price : null;
}

export function volumeOfItsDay(figure: number, factor: Decimal): DecimalText {
  const volume = new Decimal(figure).div(factor).toDecimalPlaces(0);
  return volume.gt(0) && volume.lt(MAX_VOLUME) ? volume.toString() : "0";
}
