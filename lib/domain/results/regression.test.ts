import { expect, test } from "vitest";
import { correlationBetween } from "../research/correlation";
import { NO_PAIRS, withPair } from "./paired-sums";
import { regressionOf, studentT975, withPeriod } from "./regression";

test.each([
  [18, 2.10092],
  [60, 2.0003],
  [2500, 1.96091],
])("Student's t with %i degrees of freedom is SciPy's %f", (degrees, expected) => {
  expect(studentT975(degrees)).toBeCloseTo(expected, 5);
});

/** x is ±1% in turn, and y is 0.1% + 2x ± 0.5%, in a pattern that has nothing to do with x. */
const sumsOf = (count, swing = 0.01) =>
  Array.from({ length: count }).reduce<typeof NO_PAIRS>((sums, _, at) => {
    const x = at % 2 ? swing : -swing;
    return withPair(sums, x, 0.001 + 2 * x + (at % 4 < 2 ? 0.005 : -0.005));
  }, NO_PAIRS);

test("20 months give beta, a yearly alpha with its interval, and tracking error", () => {
  // The residual variance is 20 × 0.005² / 18, so alpha's standard error is 0.005 / √18.
  const margin = (2.10092 * 0.005 * 12) / Math.sqrt(18);
  expect(regressionOf(sumsOf(20), 12)).toEqual({
    beta: expect.closeTo(2, 9),
    alpha: expect.closeTo(0.012, 9),
    alphaLow: expect.closeTo(0.012 - margin, 6),
    alphaHigh: expect.closeTo(0.012 + margin, 6),
    trackingError: expect.closeTo(Math.sqrt((12 * 20 * (0.01 ** 2 + 0.005 ** 2)) / 19), 9),
  });
});

test("19 periods, or a benchmark that stands still, give nothing", () => {
  expect([regressionOf(sumsOf(19), 12), regressionOf(sumsOf(40, 0), 12)]).toEqual([null, null]);
});

test("a period counts above cash, and not after ruin or before the benchmark's first price", () => {
  const [before, after] = [
    { own: 2, benchmark: 1, cash: 1 },
    { own: 2.2, benchmark: 1.05, cash: 1.01 },
  ];
  expect(withPeriod(NO_PAIRS, before, after)).toMatchObject({
    meanX: expect.closeTo(0.04, 9),
    meanY: expect.closeTo(0.09, 9),
  });
  for (const lacking of [{ own: -1 }, { benchmark: 0 }])
    expect(withPeriod(NO_PAIRS, { ...before, ...lacking }, after).count).toBe(0);
});

test("a correlation skips a holiday, and needs 20 returns that vary", () => {
  const days = Array.from({ length: 22 }, (_, day) => day);
  const series = (on, worthOf = (day) => 5 + ((day * day) % 7)) => ({
    days: on,
    worths: on.map(worthOf),
  });
  expect(correlationBetween(series(days), series(days.toSpliced(9, 1)))).toBeCloseTo(1, 9);
  expect(correlationBetween(series(days), series(days.slice(2)))).toBeNull();
  const flat = series(days, () => 5);
  expect(correlationBetween(series(days), flat)).toBeNull();
});
