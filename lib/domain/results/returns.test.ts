import { expect, test } from "vitest";
import { Decimal } from "../money/decimal";
import { baseAfterDeposit, EMPTY_TALLY, growthAt, riskFigures, tallied } from "./returns";

const tallyOf = (growth) => growth.reduce(tallied, EMPTY_TALLY);

function growthOf(...points) {
  const curve = points.map(([equity], timeMs) => ({ timeMs, equity: new Decimal(equity) }));
  const bases = [curve[0]];
  points.forEach(([equity, paidIn], timeMs) => {
    if (!paidIn) return;
    const before = new Decimal(equity - paidIn);
    bases.push({
      timeMs,
      equity: baseAfterDeposit(bases.at(-1).equity, before, new Decimal(paidIn)),
    });
  });
  return curve.map((point) => growthAt(point, bases).toFixed(6));
}

test("cash paid in is no gain", () => {
  expect(growthOf([10_000], [11_000, 1_000]).at(-1)).toBe("1.000000");
  // Up 10%, then 900 more is paid in, then down 10%.
  expect(growthOf([1_000], [2_000, 900], [1_800])).toEqual(["1.000000", "1.100000", "0.990000"]);
});

test("volatility and Sharpe ratio are made yearly from the sample deviation", () => {
  // Twenty returns of +2% and 0% in turn: mean 0.01, deviation 0.01 × √(20/19).
  const growth = Array.from({ length: 21 }, (_, day) => 1.02 ** Math.ceil(day / 2));
  const { days, volatility, sharpeRatio } = riskFigures(tallyOf(growth), 252);
  expect(days).toBe(20);
  expect(volatility).toBeCloseTo(0.162869, 6);
  expect(sharpeRatio).toBeCloseTo(15.472556, 5);
});

test("there is no Sharpe ratio with under 20 returns or no volatility", () => {
  expect(riskFigures(tallyOf([1, 1.1, 1, 1.2]), 252).sharpeRatio).toBeNull();
  expect(riskFigures(tallyOf(Array(30).fill(1)), 252)).toEqual({
    days: 29,
    volatility: 0,
    sharpeRatio: null,
  });
});

test("the largest drawdown is from a peak to a later low", () => {
  expect(tallyOf([1, 0.9, 2, 1.5, 1.8, 1.2, 3]).maxDrawdown).toBeCloseTo(0.4, 12);
  expect(tallyOf([1, 1.1]).maxDrawdown).toBe(0);
});
