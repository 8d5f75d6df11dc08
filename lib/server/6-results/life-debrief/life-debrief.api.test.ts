import { beforeAll, describe, expect, test } from "vitest";
import { lifeEventIn } from "@/lib/domain/life/life-events";
import { hostEconomy } from "@/test/economy-game";
import { createHistory, longRunLines } from "@/test/long-run";
import { signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const read = async ({ client }, path) => succeeded(await client.get(path));
const debriefOf = (player) => read(player, `/portfolios/${player.portfolioId}/life-debrief`);
const classOf = (player, { id }) => read(player, `/games/${id}/life-debrief`);
async function plan({ client, portfolioId }, percents, rebalanceNow = true) {
  const targets = Object.entries(percents).map(([ticker, percent]) => ({ ticker, percent }));
  const body = { targets, rebalance: "NEVER", rebalanceNow };
  succeeded(await client.put(`/portfolios/${portfolioId}/plan`, body));
}
async function give(host, { client }, amount) {
  const path = `/games/${host.game.id}/members/${client.id}/cash`;
  succeeded(await host.client.post(path, { type: "ADD", amount }));
}
/** The ledger rounds prices, shares and cents, and the calculation here does not. */
const expectNear = (actual, expected, share = 2e-4) =>
  expect(Math.abs(Number(actual) / expected - 1), `${actual} for ${expected}`).toBeLessThan(share);

describe("ten years of an era, against a calculation from its file", () => {
  const MONTHS = 120;
  const rows = longRunLines()
    .slice(1)
    .map((line) => line.split(",").map(Number))
    .map(([, price, dividend, , prices]) => ({ price, dividend, prices }));
  const OWN = (1966 - 1871) * 12;

  /** All in stocks at a fee, but in cash with no interest from the month `soldIn`. */
  function save({ fee, start = OWN, soldIn = Infinity, gift = 0 }) {
    let [wealth, paidIn, fees] = [1000 + gift, 1000 + gift, 0];
    for (let month = 1; month <= MONTHS; month++) {
      const [before, now] = [rows[start + month - 1], rows[start + month]];
      if (month <= soldIn) {
        fees += (wealth * fee) / 1200;
        wealth *= (now.price + now.dividend / 12) / before.price - fee / 1200;
      }
      const pay = (100 * now.prices) / rows[start].prices;
      [wealth, paidIn] = [wealth + pay, paidIn + pay];
    }
    const level = rows[start + MONTHS].prices / rows[start].prices;
    return { wealth, paidIn, fees, level, real: wealth / level };
  }

  let host, dear, seller, early;
  beforeAll(async () => {
    const client = await signUp();
    await createHistory(client);
    const rules = { startingCash: "1000", income: "100", allowFractions: true, rivals: true };
    const world = { feed: "REPLAY", era: { startYear: 1966 }, execution: "IMMEDIATE" };
    host = await hostGameAs(client, { ...world, ...rules });
    [dear, seller] = [await host.join(), await host.join()];
    await give(host, seller, "500");
    await Promise.all([plan(dear, { GOLDLF: 100 }), plan(seller, { INDEXF: 100 })]);
    await host.clock({ advance: 60 });
    await plan(seller, {});
    await give(host, seller, "300");
    await host.clock({ advance: 60 });
    early = [await debriefOf(dear), await classOf(dear, host.game), await classOf(host, host.game)];
    succeeded(await client.post(`/games/${host.game.id}/end`));
  }, 60_000);

  test("nobody gets the other eras before the end", () => {
    expect(early.map(({ monthCount, worlds }) => [monthCount, worlds])).toEqual(
      Array(3).fill([120, null]),
    );
  });

  test("tells what was paid in, what grew and what the fee took", async () => {
    const [debrief, expected] = [await debriefOf(dear), save({ fee: 1.5 })];
    const { nominal, real, fees, twins, curve } = debrief;
    expectNear(nominal.paidIn, expected.paidIn);
    expectNear(nominal.wealth, expected.wealth);
    expect(nominal.savingsOnly).toBe(nominal.paidIn);
    // Each pay is 100 of the first day's money.
    expectNear(real.paidIn, 1000 + 100 * MONTHS, 1e-5);
    expectNear(real.wealth, expected.real);
    expectNear(fees.paid, expected.fees);
    expectNear(fees.grown, save({ fee: 0 }).wealth - expected.wealth);
    expectNear(twins.cheap.wealth, save({ fee: 0.1 }).wealth);
    expect(twins.dear).toMatchObject({ ticker: "GOLDLF", wealth: nominal.wealth });
    expect(debrief.changes).toMatchObject({ planChanges: 0, ticketTrades: 0, gain: "0.00" });
    expect(debrief.mix).toMatchObject({ stocksPercent: "100.00", stocksFeePercent: "1.50" });
    expect(curve.map(({ month }) => month)).toEqual([...Array(MONTHS + 1).keys()]);
    expectNear(curve[60].real.paidIn, 7000, 1e-5);
  });

  test("sets selling out against the first plan, with the host's cash on both sides", async () => {
    const { changes, mix, nominal } = await debriefOf(seller);
    // The first gift came before the plan and was invested. The second stays in savings either way.
    const [kept, sold] = [Infinity, 60].map((soldIn) => save({ fee: 0.1, gift: 500, soldIn }));
    expect(changes.planChanges).toBe(1);
    expectNear(changes.unchangedWealth, kept.wealth + 300);
    expectNear(changes.gain, sold.wealth - kept.wealth, 1e-3);
    expectNear(nominal.savingsOnly, sold.paidIn + 300);
    expect(mix).toMatchObject({ stocksPercent: "50.00", savingsPercent: "50.00" });
  });

  test("plays the mix in every other era, and ranks its own", async () => {
    const { worlds } = await debriefOf(dear);
    const own = save({ fee: 1.5 }).real;
    const ends = Array.from({ length: 2013 - 1871 + 1 }, (_, year) => year * 12)
      .filter((start) => start !== OWN)
      .map((start) => save({ fee: 1.5, start }).real)
      .sort((a, b) => a - b);
    const worse = ends.filter((end) => end < own).length;
    expect(worlds).toMatchObject({ kind: "HISTORY", count: 142, beatenCount: worse });
    expect(worlds.era.startYear).toBe(1966);
    expect(worlds.mix.worseCount).toBe(worse);
    expect(worlds.mix.belowPaidInCount).toBe(ends.filter((end) => end < 13_000).length);
    expectNear(worlds.mix.here, own);
    expectNear(worlds.mix.lowest, ends[0]);
    expectNear(worlds.mix.median, (ends[70] + ends[71]) / 2);
    expectNear(worlds.fan.at(-1).low, 0.9 * ends[14] + 0.1 * ends[15]);
    expectNear(worlds.stocks.here, save({ fee: 0.1 }).real);
  });

  test("adds the class up, and shows a player no other's row", async () => {
    const [all, one] = [await classOf(host, host.game), await classOf(dear, host.game)];
    const sold = save({ fee: 0.1, gift: 500, soldIn: 60 });
    const { wealth, paidIn, fees } = save({ fee: 1.5 });
    const [lowest, median, highest] = [paidIn, wealth, sold.wealth + 300].sort((a, b) => a - b);
    for (const [place, amount] of Object.entries({ lowest, median, highest }))
      expectNear(all.spread[place], amount);
    expectNear(all.paidIn, paidIn);
    expectNear(all.fees.paid, fees + sold.fees);
    expect(all.changes).toMatchObject({
      playerCount: 1,
      gain: (await debriefOf(seller)).changes.gain,
    });
    expect([all.mix.stocksPercent, all.rivals.length, all.players.length]).toEqual(["50.00", 4, 3]);
    expect(one.players.map(({ userId }) => userId)).toEqual([dear.client.id]);
    expect([all.worlds.count, all.worlds.era.startYear]).toEqual([142, 1966]);
    expect(one.spread).toEqual(all.spread);
  });
});

test("with bills, interest and commissions, both debriefs agree with the portfolio", async () => {
  const rules = { income: "300", startingCash: "1", commission: "1", floatingRates: true };
  const host = await hostEconomy(
    { period: "MONTH", years: 10 },
    { ...rules, allowFractions: true, lifeEvents: true },
  );
  const [idle, trader] = [await host.join(), await host.join()];
  await host.clock({ advance: 2 });
  for (const player of [host, trader]) await plan(player, { GOLDLF: 60, BONDSF: 40 });
  await host.clock({ advance: 3 });
  await plan(host, { GOLDLF: 60, BONDSF: 40 });
  succeeded(await trader.trade("SELL", 1, "BONDSF"));
  const late = await host.join();
  await host.clock({ advance: 200 });

  const [own, traded, saved] = await Promise.all([host, trader, idle].map(debriefOf));
  expect(own.changes).toMatchObject({ planChanges: 1, ticketTrades: 0 });
  expect(traded.changes).toMatchObject({ planChanges: 0, ticketTrades: 1 });
  expect(traded.changes.unchangedWealth).toBe(own.changes.unchangedWealth);
  expect(own.nominal.savingsOnly).toBe((await idle.portfolio()).equity);
  expect((await debriefOf(late)).curve).toEqual(saved.curve);
  expect(saved.curve.filter(({ real }) => real.wealth !== real.savingsOnly)).toEqual([]);
  expect(saved.worlds).toMatchObject({ kind: "GENERATED", count: 200, era: null });
  expectNear(saved.worlds.mix.here, Number(saved.real.wealth), 0.01);

  const [portfolio, plain] = [
    await trader.portfolio(),
    await read(trader, `/portfolios/${trader.portfolioId}/debrief`),
  ];
  expect(traded.nominal.wealth).toBe(portfolio.equity);
  expect(traded.nominal.wealth - traded.nominal.paidIn).toBeCloseTo(Number(portfolio.profit), 2);
  expect(traded.fees.commissions).toBe(`${plain.tradeCount}.00`);
  expect(plain).toMatchObject({ returnPercent: portfolio.returnPercent, luck: null });
  expect(plain.findings[0]).toBe("HAS_INCOME");
  expect([...plain.best, ...plain.worst].map(({ type }) => type)).toEqual(["SELL"]);
  const sources = Object.values(plain.sources).reduce((total, part) => total + Number(part), 0);
  expect(sources).toBeCloseTo(Number(portfolio.profit), 2);
  expect((await read(host, `/games/${host.game.id}/debrief`)).traderCount).toBe(2);
}, 60_000);

test("in debt and after it, the return stands still and nothing counts as a decision", async () => {
  const prices = Array.from({ length: 24 }, (_, month) => {
    const day = new Date(Date.UTC(2020, month, 1)).toISOString().slice(0, 10);
    return `${day},${month < 2 ? 10 : 12}`;
  });
  const rules = { income: "100", startingCash: "100", allowFractions: true, lifeEvents: true };
  const host = await hostGame([{ ticker: "X", rows: prices }], rules);
  const seeds = Array.from({ length: 5_000 }, (_, seed) => String(seed));
  const seed = seeds.find((one) => Number(lifeEventIn(one, 7)?.pays) <= -12);
  await sql(`UPDATE "Game" SET "lifeSeed" = $1 WHERE id = $2`, [seed, host.game.id]);
  await plan(host, { X: 100 });
  const bill = 100 * Number(lifeEventIn(seed, 7).pays);
  for (const [advance, months] of [
    [7, 7],
    [15, 22],
  ]) {
    await host.clock({ advance });
    // The first 200 rose by a fifth, and nothing moved after that.
    const paidIn = 100 + 100 * months + bill;
    const debrief = await debriefOf(host);
    expect(debrief.nominal).toMatchObject({ paidIn: paidIn.toFixed(2) });
    expect(Number(debrief.nominal.wealth)).toBeCloseTo(paidIn + 40, 0);
    expect(debrief.changes.gain).toBe("0.00");
    const plain = await read(host, `/portfolios/${host.portfolioId}/debrief`);
    expect(Number(plain.returnPercent)).toBeCloseTo(20, 0);
    expect(Number(plain.maxDrawdownPercent)).toBeCloseTo(0, 0);
    expect([plain.best, plain.worst]).toEqual([[], []]);
  }
});

test("on daily prices with no funds it works between paydays, and without an income it is refused", async () => {
  const prices = [...Array(40).fill(10), ...Array(30).fill(20)];
  const host = await hostGame([stockX(...prices)], { income: "100", startingCash: "1000" });
  await host.clock({ advance: 5 });
  await plan(host, { X: 100 });
  await host.clock({ advance: 30 });
  succeeded(await host.trade("SELL", 10, "X"));
  await host.clock({ advance: 100 });
  // 110 shares at 10 and two pays. Ten were sold before the price doubled.
  expect(await debriefOf(host)).toMatchObject({
    ...{ monthCount: 2, twins: null, worlds: null, funds: [], priceIndex: "100.00" },
    nominal: { paidIn: "1200.00", wealth: "2200.00", savingsOnly: "1200.00" },
    changes: { ticketTrades: 1, unchangedWealth: "2300.00", gain: "-100.00" },
  });
  const plain = await hostGame([stockX(1, 2)]);
  for (const path of [`/games/${plain.game.id}`, `/portfolios/${plain.portfolioId}`])
    expect((await plain.client.get(`${path}/life-debrief`)).status).toBe(409);
});

test("an era moves money at the next month's average, which a first plan does not lose by", async () => {
  const client = await signUp();
  await createHistory(client);
  const rules = { startingCash: "1000", income: "100", allowFractions: true };
  const host = await hostGameAs(client, { feed: "REPLAY", era: { startYear: 1966 }, ...rules });
  await plan(host, { INDEXF: 100 });
  expect((await host.portfolio()).cash).toBe("1000.00");
  await host.clock({ advance: 14 });
  expect(Number((await host.portfolio()).cash)).toBeLessThan(0.02);
  expect((await debriefOf(host)).changes.gain).toBe("0.00");
});
