import { expect, test } from "vitest";
import { SAVINGS_MIX } from "./mix-and-fees";
import { otherEras, realWealthIn } from "./other-worlds";

const month = { stocks: 1.01, bonds: 1.004, prices: 1.002, savingsRatePercent: 2.4 };
const world = Array(360).fill(month);
const terms = { cashPercent: 0, loanPercent: 9.6, floating: true };

test("steady months give the annuity's closed form, after fees and inflation", () => {
  const mix = { stocks: 0.5, bonds: 0.3, savings: 0.2, stocksFeePercent: 1.2, bondsFeePercent: 0 };
  const payments = [1000, ...Array(360).fill(100)];
  // Half at 1% less 0.1%, three tenths at 0.4%, and a fifth at 0.2%.
  const growth = 1.0061 / 1.002;
  expect(realWealthIn(world, mix, { ...terms, payments })[360]).toBeCloseTo(
    1000 * growth ** 360 + (100 * (growth ** 360 - 1)) / (growth - 1),
    4,
  );
});

test("a debt bears the loan rate, whatever the mix, and a fixed rate ignores the world's", () => {
  const stocks = { ...SAVINGS_MIX, savings: 0, stocks: 1 };
  expect(realWealthIn(world, stocks, { ...terms, payments: [-1002, 0] })[1]).toBeCloseTo(-1010, 8);
  const fixed = { ...terms, floating: false, payments: [1002, 0] };
  expect(realWealthIn(world, SAVINGS_MIX, fixed)[1]).toBeCloseTo(1000, 8);
});

test("the other eras start whole years from one's own, and must fit the history", () => {
  const history = Array.from({ length: 63 }, (_, at) => ({ ...month, stocks: at }));
  const starts = (months) => otherEras(history, 15, months).map(([{ stocks }]) => stocks);
  expect([starts(24), starts(25)]).toEqual([
    [3, 27, 39],
    [3, 27],
  ]);
});
