import { expect, test } from "vitest";
import { getPerformanceContract } from "@/lib/contract/portfolios";
import { signUp } from "@/test/player";
import { hostGame, playing, stockX } from "@/test/replay";

test("a replay's curve, benchmark, drawdown, profit and allocation", async () => {
  const play = await hostGame(
    [
      { ...stockX(100, 150, "90,90,90,90,1,1,1", 120, 120), ticker: "AAPL" },
      { ...stockX(2000, 2100, 1900, 2200, 2200), ticker: "^GSPC" },
      { rates: ["Date,USD,", "2020-01-04,1.25,", "2020-01-01,1,"] },
    ],
    { currency: "EUR", startingCash: 2000, commission: 10 },
  );
  await play.trade("BUY", 10, "AAPL");
  expect(await play.performance()).toMatchObject({
    days: 0,
    returnPercent: "-0.50",
    curve: [{ equity: "1990.00" }],
  });
  await play.clock({ advance: 3 });
  expect(getPerformanceContract.response.strict().parse(await play.performance())).toMatchObject({
    // Cash is 990, and 1,000 after the dividend. On the last day a dollar is worth 0.80.
    curve: [
      { date: "2020-01-01", equity: "1990.00", benchmark: "2000.00" },
      { date: "2020-01-02", equity: "2490.00", benchmark: "2100.00" },
      { date: "2020-01-03", equity: "1900.00", benchmark: "1900.00" },
      { date: "2020-01-04", equity: "1960.00", benchmark: "1760.00" },
    ],
    benchmark: { id: "^GSPC", returnPercent: "-12.00" },
    days: 3,
    returnPercent: "-2.00",
    sharpeRatio: null,
    // 590 of 2,490.
    maxDrawdownPercent: "23.69",
    profit: {
      price: "200.00",
      currency: "-240.00",
      dividends: "10.00",
      fees: "-10.00",
      total: "-40.00",
    },
    allocation: {
      byIndustry: [
        { id: "CASH", value: "1000.00", percent: "51.02" },
        { id: "TECHNOLOGY", value: "960.00", percent: "48.98" },
      ],
      byCurrency: [
        { id: "EUR", value: "1000.00" },
        { id: "USD", value: "960.00" },
      ],
    },
  });
});

test("a new open-game portfolio has a curve from its starting cash, and parts that add up to its end", async () => {
  const player = await signUp({ currency: "GBP" });
  const play = playing(player, player.portfolioId);
  await play.trade("BUY", 100, "7203.T");
  const { curve, profit, benchmark } = await play.performance();
  expect([curve[0].equity, curve[0].benchmark, benchmark.id]).toEqual([
    "100000.00",
    "100000.00",
    "^FTSE",
  ]);
  expect((100_000 + Number(profit.total)).toFixed(2)).toBe(curve.at(-1).equity);
});
