import { expect, test } from "vitest";
import { DAY_MS } from "../time/time";
import { marketStoryOf, yearPercentOf } from "./market-story";

/** Closes on the first of each month: 100 for a year, and then these. */
function after(...later) {
  const worths = [...Array(12).fill(100), ...later];
  return { worths, days: worths.map((_, month) => Date.UTC(2021, 2 + month, 1) / DAY_MS) };
}

test.each([
  ["PLUNGE", 10, after(120, 108), 9],
  ["SURGE", 8, after(50, 54), 0],
  ["BELOW_PEAK", 25, after(200, 151, 150), 9],
  ["INFLATION", 9, after(101), 9],
  ["DEFLATION", 3, after(101), -3],
  ["HIGH", 4, after(104), 2],
  ["YEAR_UP", 3, after(104, 103), 2],
  ["YEAR_DOWN", 5, after(95), undefined],
])("%s of %i%%", (kind, percent, closes, inflation) => {
  expect(marketStoryOf(closes, inflation)).toEqual({ kind, percent: expect.closeTo(percent) });
});

test("eleven months tell nothing of a year", () => {
  expect([yearPercentOf(after()), marketStoryOf(after())]).toEqual([null, null]);
  expect(marketStoryOf({ days: [], worths: [] })).toBeNull();
});
