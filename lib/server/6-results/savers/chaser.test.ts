import { expect, test } from "vitest";
import { bestRisen, chaserMove } from "@/lib/domain/life/rivals";
import { quantile, share, worldOf } from "@/test/economy-worlds";

test.each([
  [5, true, [100, 120, 96], "STAY"],
  [5, true, [100, 120, 95], "SELL"],
  [12, true, [100, 120, 95], "SELL"],
  [12, true, [100, 120, 96], "BUY_BEST"],
  [12, false, [120, 80, 119], "STAY"],
  [13, false, [120, 80, 120], "BUY_BEST"],
  [0, false, [120, 110], "BUY_BEST"],
])("in month %d, invested %s, after closes of %j: %s", (month, isInvested, closes, move) => {
  expect(chaserMove(month, isInvested, closes)).toBe(move);
});

/** Its wealth over the index saver's: 1,000 at first and 300 a month, with no bills or commission. */
function chaserOverIndex({ all, byTicker, months, closes, start, end }) {
  const funds = all.filter(({ kind }) => kind === "FUND");
  const yearOf = ({ wealth }, step) => wealth.slice(step - 12, step + 1);
  const monthAt = (step) => months.findLast(({ timeMs }) => timeMs <= closes[step]);
  let [chaser, index, held] = [1000, 1000, undefined];
  for (let step = start; step < end; step++) {
    const move = chaserMove(step - start, held !== undefined, yearOf(byTicker.PAPERF, step));
    if (move === "SELL") held = undefined;
    if (move === "BUY_BEST")
      held = bestRisen(new Map(funds.map((fund) => [fund.ticker, yearOf(fund, step)])));
    const pay = 3 * monthAt(step + 1).priceIndex;
    const inSavings = 1 + Math.max(monthAt(step).shortRatePercent, 0) / 1200;
    chaser = chaser * (held ? byTicker[held].growth(step, step + 1) : inSavings) + pay;
    index = index * byTicker.PAPERF.growth(step, step + 1) + pay;
  }
  return chaser / index;
}

/** `SHOW_FIGURES=1` prints the figures that docs/thirty-years.md gives, from 400 worlds. */
test("the chaser ends behind the index saver in most worlds, but not in all", () => {
  const count = process.env.SHOW_FIGURES ? 400 : 20;
  const ratios = Array.from({ length: count }, (_, seed) =>
    chaserOverIndex(worldOf(seed, { years: 30, period: "MONTH" })),
  );
  const behind = share(ratios, (ratio) => ratio < 1);
  if (process.env.SHOW_FIGURES) {
    const spread = [0.1, 0.5, 0.9].map((at) => quantile(ratios, at).toFixed(2)).join(" ");
    process.stdout.write(`behind: ${behind}; its wealth over the index saver's: ${spread}\n`);
  }
  expect(behind).toBeGreaterThan(0.5);
  expect(behind).toBeLessThan(1);
}, 300_000);
