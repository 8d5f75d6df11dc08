import { expect, test } from "vitest";
import { scalePrice, scaleRate, scaleVolume } from "./scale";

test.each([
  ["1000", "1.234567", "1234.57"],
  ["10", "1.234567", "12.35"],
  ["1", "1.234567", "1.235"],
  ["0.01", "1.234567", "0.01235"],
  ["0.0001", "1.234567", "0.000123"],
  ["0.000001", "0.01", "0.000001"],
])("%s times %s is shown as %s", (price, factor, shown) => {
  expect(scalePrice(price, factor)).toBe(shown);
});

test("prices keep their order where the number of places changes", () => {
  for (const factor of ["0.0001", "0.001", "0.01"]) {
    const prices = Array.from({ length: 400 }, (_, at) => (998 + at / 100).toFixed(2));
    const shown = prices.map((price) => Number(scalePrice(price, factor)));
    expect(shown).toEqual(shown.toSorted((a, b) => a - b));
  }
});

test("only a day without trades has no volume", () => {
  expect(["0", "1", "1000"].map((volume) => scaleVolume(volume, "0.25"))).toEqual([
    "0",
    "1",
    "250",
  ]);
});

test("a rate is scaled by both its currencies, and is never zero", () => {
  expect(scaleRate("1.4", "1.2", "1.1")).toBe("1.28333");
  expect(scaleRate("0.000000000001", "3", "1")).toBeNull();
});
