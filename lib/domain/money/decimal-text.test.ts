import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compareDecimals, placesOf, plainDigits } from "./decimal-text";

const Exact = Decimal.clone({ precision: 200 });
const RUNS = { seed: 260, numRuns: 2_000 };
const spelling = fc.oneof(
  fc.stringMatching(/^[+-]?(\d{1,30}(\.\d{1,30})?|\.\d{1,30})([eE][+-]?\d{1,2})?$/),
  fc.stringMatching(/^-?[01]{1,3}(\.[01]{1,3})?(e-?[0-3])?$/),
);

test("spells and counts places as decimal.js does", () => {
  const property = fc.property(spelling, fc.integer({ min: -3, max: 3 }), (text, power) => {
    expect(plainDigits(text, power)).toBe(new Exact(text).times(`1e${power}`).toFixed());
    expect(placesOf(text)).toBe(new Exact(text).decimalPlaces());
  });
  fc.assert(property, RUNS);
});

test("compares as decimal.js does", () => {
  const property = fc.property(spelling, spelling, (a, b) => {
    expect(compareDecimals(a, b)).toBe(new Exact(a).comparedTo(b));
  });
  fc.assert(property, RUNS);
});

test.each(["", ".", "-", "e5", "1,5", "NaN", "1e1000"])("refuses %j", (text) => {
  expect(() => plainDigits(text)).toThrow(RangeError);
});
