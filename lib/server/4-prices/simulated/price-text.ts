import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Ohlc } from "@/lib/domain/prices/prices";
import type { PriceRange } from "./day-path";
import type { Recipe } from "./recipes";

export type Side = "bid" | "last" | "ask";
type Quoting = Pick<Recipe, "kind" | "places">;

const POWERS_OF_TEN = [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7];
const HALF_SPREAD = 0.0001;
const HAS_SPREAD: Readonly<Record<Recipe["kind"], boolean>> = {
  STOCK: true,
  FUND: true,
  INDEX: false,
  CURRENCY: true,
};
/** In units of the last decimal place. It leaves room for a bid above zero. */
const LOWEST_UNITS = 2;

/**
 * Where a float becomes a price. A higher float never gives a lower price on any side, so the
 * high of the floats is the high of the prices. Bid and ask are a whole unit or more from the last
 * price, which is more than anybody can gain from knowing about the rounding.
 */
export function priceText(recipe: Quoting, price: number, side: Side = "last"): DecimalText {
  const scale = POWERS_OF_TEN[recipe.places] ?? NaN;
  let units = Math.max(LOWEST_UNITS, Math.round(price * scale));
  if (side !== "last" && HAS_SPREAD[recipe.kind]) {
    const halfSpread = Math.max(1, Math.round(units * HALF_SPREAD));
    units += side === "ask" ? halfSpread : -halfSpread;
  }
  return (units / scale).toFixed(recipe.places);
}

export function ohlcText(recipe: Quoting, range: PriceRange, side: Side = "last"): Ohlc {
  return {
    open: priceText(recipe, range.open, side),
    high: priceText(recipe, range.high, side),
    low: priceText(recipe, range.low, side),
    close: priceText(recipe, range.close, side),
  };
}
