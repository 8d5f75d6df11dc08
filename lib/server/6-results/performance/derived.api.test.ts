import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { contractOn, onWeekdays, quoteOf } from "@/test/options";
import { succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";

const [PUT, CALL] = ["X-202001-P100", "X-202002-C100"];
const read = async ({ client }, path) => succeeded(await client.get(path));
const cents = (amount) => Math.round(100 * Number(amount));

/** Steps the clock, and checks at each stop that all who tell of equity agree, then and afterwards. */
async function expectAgreement(play, steps) {
  const equities = new Map();
  for (const advance of steps) {
    const { date } = await play.clock({ advance });
    const { equity } = await play.portfolio();
    const { curve, profit } = await play.performance();
    const [row] = (await read(play, `/games/${play.game.id}/leaderboard`)).content;
    expect([row.equity, curve.at(-1).equity], date).toEqual([equity, equity]);
    expect(cents(profit.total), date).toBe(cents(equity) - cents(100_000));
    equities.set(date, equity);
  }
  const { curve } = await play.performance();
  const stops = curve.map(({ date, equity }) => [date.slice(0, 10), equity]);
  expect(stops.filter(([date]) => equities.has(date))).toEqual([...equities]);
}

test("the board, the curve and the parts of profit agree through a split and an expiry", async () => {
  const prices = [100, 102, 98, "49,49,49,49,1000,0,2", 48, 47, 45, 44, 42, 40, 41, 43];
  const play = await hostGame([onWeekdays(prices)], { allowOptions: true, commission: 1 });
  succeeded(await play.trade("BUY", 100, "X"));
  succeeded(await play.trade("BUY", 2, PUT));
  succeeded(await play.trade("SHORT", 1, CALL));
  await expectAgreement(play, Array(10).fill(1));
  // Four puts at 50, with the stock at 40.
  expect((await play.statement()).at(-1)).toMatchObject({ ticker: PUT, amount: "4000.00" });
});

test.each([
  ["DAY", [100, 40, 150, 250]],
  ["MONTH", [5, 1, 1, 17, 1]],
])("and through coupons and maturity, by the %s", async (period, steps) => {
  const play = await hostEconomy({ years: 3, period, seed: "coupons" }, { allowBonds: true });
  for (const ticker of ["GOV2Y2050", "GOV30Y2050"]) succeeded(await play.trade("BUY", 300, ticker));
  await expectAgreement(play, steps);
  const statement = await play.statement();
  const coupons = statement.filter(({ kind }) => kind === "COUPON");
  expect([coupons.length, statement.some(({ kind }) => kind === "SERIES_END")]).toEqual([8, true]);
  const { interest, dividends } = (await play.performance()).profit;
  expect([cents(interest), dividends]).toEqual([
    coupons.reduce((sum, { amount }) => sum + cents(amount), 0),
    "0.00",
  ]);
});

test("an exchange rate moves all 100 shares of a contract", async () => {
  const stock = { ...onWeekdays([...Array(9).fill(100), 80, 80]), currency: "EUR" };
  const rates = ["Date,USD", "2020-01-06,1", "2020-01-07,1.5", "2020-01-20,1.5"];
  const play = await hostGame([stock, { rates }], { allowOptions: true });
  succeeded(await play.trade("BUY", 1, PUT));
  await play.clock({ advance: 2 });
  const { last } = await quoteOf(play, PUT);
  expect(cents((await play.performance()).profit.currency)).toBe(50 * cents(last));
  await play.clock({ to: "2020-01-17" });
  // 2,000 euros, each 50 cents dearer.
  expect((await play.performance()).profit.currency).toBe("1000.00");
});

test("a host's cash is set against an equity that counts the contracts", async () => {
  const play = await hostGame([onWeekdays([100, ...Array(8).fill(80), 60, 60])], {
    allowOptions: true,
  });
  succeeded(await play.trade("BUY", 20, PUT));
  await play.clock({ advance: 1 });
  const before = Number((await play.portfolio()).equity);
  const path = `/games/${play.game.id}/members/${play.client.id}/cash`;
  succeeded(await play.client.post(path, { type: "ADD", amount: "50000" }));
  await play.clock({ to: "2020-01-17" });
  const { equity, returnPercent } = await play.portfolio();
  const expected = 100 * ((before / 100_000) * (equity / (before + 50_000)) - 1);
  expect(Number(returnPercent)).toBeCloseTo(expected, 1);
  expect((await play.performance()).returnPercent).toBe(returnPercent);
});

test("a put moves against its stock, and a written one with it", async () => {
  const play = await hostEconomy({ seed: "together" }, { allowOptions: true, allowBonds: true });
  const [{ id }] = await play.stocks();
  await play.clock({ advance: 100 });
  const put = await contractOn(play, id, "PUT", 2);
  const averageWith = async (player, type) => {
    succeeded(await player.trade("BUY", 1, id));
    succeeded(await player.trade(type, 1, put));
    return Number(
      (await read(player, `/portfolios/${player.portfolioId}/correlations`)).averageCorrelation,
    );
  };
  expect(await averageWith(play, "BUY")).toBeLessThan(-0.5);
  expect(await averageWith(await play.join(), "SHORT")).toBeGreaterThan(0.5);
  succeeded(await play.trade("BUY", 1, "GOV10Y2050"));
  const { pairs } = await read(play, `/portfolios/${play.portfolioId}/correlations`);
  expect(pairs.filter(({ correlation }) => correlation !== null)).toHaveLength(3);
});
