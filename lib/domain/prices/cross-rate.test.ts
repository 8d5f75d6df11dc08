import { expect, test } from "vitest";
import { Decimal } from "../money/decimal";
import { crossRate } from "./cross-rate";

const PER_EURO = { EUR: ["1", 50], GBP: ["0.75", 40], USD: ["1.25", 30], ZWL: ["1e13", 50] };

function rateOf(from, to) {
  return crossRate(from, to, 50, (code) => {
    const [units, timeMs] = PER_EURO[code] ?? [];
    return units && { units: new Decimal(units), timeMs };
  });
}

test("a rate is rounded once, and is as old as its older price", () => {
  // 1.25 / 0.75 = 1.666..., and a penny is a hundredth of that.
  expect(rateOf("GBP", "USD")).toEqual({ rate: "1.666666666667", timeMs: 30 });
  expect(rateOf("GBX", "USD")).toEqual({ rate: "0.016666666667", timeMs: 30 });
  // 75 / 1.25
  expect(rateOf("USD", "GBX")).toEqual({ rate: "60", timeMs: 30 });
});

test("the units of one currency need no price", () => {
  expect(rateOf("ZAC", "ZAR")).toEqual({ rate: "0.01", timeMs: 50 });
  expect(rateOf("JPY", "JPY")).toEqual({ rate: "1", timeMs: 50 });
});

test("there is no rate without both prices, nor one that rounds to zero", () => {
  expect([rateOf("JPY", "EUR"), rateOf("EUR", "JPY"), rateOf("ZWL", "EUR")]).toEqual([
    null,
    null,
    null,
  ]);
});
