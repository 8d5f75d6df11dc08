import fc from "fast-check";
import { expect, test } from "vitest";
import { toFixedText, Decimal, percentText } from "./decimal";

test.each([
  ["1", "3", "33.33"],
  ["-2", "3", "-66.67"],
  ["2", "-3", "-66.67"],
  ["0.00125", "1", "0.12"],
  ["0.00135", "1", "0.14"],
  ["-0.00125", "1", "-0.12"],
  ["-0.00004", "1", "0.00"],
  ["5", "0", "0.00"],
])("%s of %s is %s percent, with ties going to the even digit", (part, whole, expected) => {
  expect(percentText(new Decimal(part), new Decimal(whole))).toBe(expected);
});

test("a percentage is never more than half a hundredth from the true one", () => {
  const cents = (min) => fc.bigInt({ min, max: 10n ** 18n });
  fc.assert(
    fc.property(cents(-(10n ** 18n)), cents(1n), (part, whole) => {
      const text = percentText(new Decimal(`${part}e-2`), new Decimal(`${whole}e-2`));
      const error = BigInt(text.replace(".", "")) * whole - part * 10_000n;
      expect(2n * (error < 0n ? -error : error)).toBeLessThanOrEqual(whole);
    }),
    { seed: 8 },
  );
});

test("the quick texts equal those of decimal.js's own arithmetic", () => {
  const decimals = fc
    .tuple(fc.bigInt({ min: -(10n ** 15n), max: 10n ** 15n }), fc.nat(18))
    .map(([digits, places]) => new Decimal(`${digits}e-${places}`));
  fc.assert(
    fc.property(decimals, decimals, fc.nat(6), (part, whole, places) => {
      expect(toFixedText(part, places)).toBe(part.toDecimalPlaces(places).toFixed(places));
      fc.pre(!whole.isZero());
      expect(percentText(part, whole)).toBe(
        part.times(100).div(whole).toDecimalPlaces(2).toFixed(2),
      );
    }),
    { seed: 8, numRuns: 2000 },
  );
});
