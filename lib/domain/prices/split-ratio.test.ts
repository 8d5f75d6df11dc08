import { expect, test } from "vitest";
import { Decimal } from "../money/decimal";
import { splitRatioOf } from "./split-ratio";

test.each([
  ["7", 7, 1],
  ["1.5", 3, 2],
  ["0.1", 1, 10],
  ["0.05", 1, 20],
  ["0.125", 1, 8],
  ["0.333333333", 1, 3],
  ["1.333333333", 4, 3],
  ["0.6667", 2, 3],
  ["0.0333", 1, 30],
  ["1.047619", 22, 21],
  ["0.10000000149", 1, 10],
  ["1.12", 28, 25],
  ["1.03", 103, 100],
  ["1.998", 999, 500],
  ["1.061", 1061, 1000],
  ["0.001", 1, 1000],
])("%s is %i:%i", (written, newShares, oldShares) => {
  expect(splitRatioOf(new Decimal(written))).toEqual({ newShares, oldShares });
});

test.each(["2000000", "0.0000001", "1.00123457"])("%s is no ratio", (written) => {
  expect(splitRatioOf(new Decimal(written))).toBeNull();
});
