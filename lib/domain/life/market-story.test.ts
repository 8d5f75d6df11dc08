import { expect, test } from "vitest";
import { DAY_MS } from "../time/time";
import { marketStoryOf, yearPercentOf } from "./market-story";

/** Closes on the first of each month: 100 for a year, and then these. */
function after(...later) {
  const worths = [...Array(12).fill(100), ...later];
  return { worths, days: worths.map((_, month) => Date.UTC(2021, 2 + month, 1) / DAY_MS) };
}

const economy = (inflationPercent, priceIndex = 100) => ({
  economy: { inflationPercent, priceIndex, shortRatePercent: 4 },
});

test.each([
  ["PLUNGE", 10, 3, after(120, 108), economy(9)],
  ["SURGE", 8, 0, after(50, 54), {}],
  ["BELOW_PEAK", 25, 0, after(200, 151, 150), economy(9)],
  ["HIGH", 4, 2, after(104), economy(2)],
  ["YEAR_UP", 3, 9, after(104, 103), economy(2)],
  ["YEAR_DOWN", 5, 3, after(95), {}],
  ["INFLATION", 9, 3, after(101), economy(9)],
  ["DEFLATION", 3, 5, after(101), economy(-3)],
  ["DEARER", 40, 18, after(101), economy(2, 140)],
  ["BONDS_UP", 2, 6, after(101), { bondsYearPercent: 2 }],
  ["BONDS_DOWN", 7, 8, after(101), { bondsYearPercent: -7 }],
  ["SAVINGS_AHEAD", 3, 12, after(101), economy(1)],
  ["SAVINGS_BEHIND", 5, 14, after(101), economy(9)],
])("%s of %i%% in month %i", (kind, percent, month, stocks, more) => {
  const story = marketStoryOf({ month, stocks, ...more });
  expect(story).toEqual({ kind, percent: expect.closeTo(percent) });
});

test("eleven months tell nothing of a year", () => {
  expect(yearPercentOf(after())).toBeNull();
  for (const stocks of [after(), { days: [], worths: [] }])
    expect(marketStoryOf({ month: 0, stocks })).toBeNull();
});
