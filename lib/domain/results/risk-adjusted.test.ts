import { expect, test } from "vitest";
import { EMPTY_RISK_TALLY, riskAdjustedReturn, riskTallied } from "./risk-adjusted";

const percentOf = (growths: number[]): string =>
  (100 * riskAdjustedReturn(growths.reduce(riskTallied, EMPTY_RISK_TALLY))).toFixed(2);

test("ups and downs cost part of the return, and steady gains cost nothing", () => {
  // +10%, −10%, +10% and 0 return 8.90%. The mean of 1.1⁻², 0.9⁻², 1.1⁻² and 1 is 0.971865.
  expect(percentOf([1.1, 0.99, 1.089, 1.089])).toBe("5.87");
  expect(percentOf([1.02, 1.02 ** 2, 1.02 ** 3, 1.02 ** 4])).toBe("8.24");
});

test("it is the return after one period, and 0 for cash", () => {
  expect(percentOf([0.93])).toBe("-7.00");
  expect(percentOf([1, 1, 1])).toBe("0.00");
  expect(percentOf([])).toBe("0.00");
});

test.each([0, -0.5])("it stays at −100% once growth has been %d", (ruin) => {
  expect(percentOf([1.2, ruin])).toBe("-100.00");
  expect(percentOf([1.2, ruin, ruin, 2, 3])).toBe("-100.00");
});
