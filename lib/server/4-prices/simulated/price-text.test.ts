import { expect, it } from "vitest";
import { priceText } from "./price-text";
import { INSTRUMENT_RECIPES } from "./recipes";

function sides(ticker: string, price: number): string[] {
  const recipe = INSTRUMENT_RECIPES.get(ticker);
  if (!recipe) throw new Error(`${ticker} is not in the catalogue.`);
  return (["bid", "last", "ask"] as const).map((side) => priceText(recipe, price, side));
}

it("puts bid and ask a basis point from the last price, and at least one tick", () => {
  expect(sides("AAPL", 300.004)).toEqual(["299.97", "300.00", "300.03"]);
  expect(sides("AAPL", 30.006)).toEqual(["30.00", "30.01", "30.02"]);
});

it("never gives a price of zero", () => {
  expect(sides("AAPL", 1e-9)).toEqual(["0.01", "0.02", "0.03"]);
});

it("gives an index no spread", () => {
  expect(sides("^GSPC", 6400)).toEqual(["6400.00", "6400.00", "6400.00"]);
});
