import { expect, onTestFinished, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { openStream } from "@/test/event-stream";
import { createHistory } from "@/test/long-run";
import { signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs, stockX } from "@/test/replay";

const SAVING = { startingCash: "1000", income: "300", allowFractions: true };
const lifeOf = async ({ client, portfolioId }) =>
  succeeded(await client.get(`/portfolios/${portfolioId}/life`));

async function follow(client, { id }, view) {
  const stream = await openStream(client, new URLSearchParams({ game: id, view }));
  onTestFinished(stream.close);
  await stream.next("clock");
  return async () => (await stream.next("views")).answers[view];
}

test("each pushed month is the one that a read gives, and agrees with the statement", async () => {
  const rules = { ...SAVING, lifeEvents: true, showHoldings: true, execution: "IMMEDIATE" };
  const play = await hostEconomy({ period: "MONTH", years: 10, seed: "screen" }, rules);
  const { client, game, portfolioId } = play;
  const first = await lifeOf(play);
  expect(first).toMatchObject({ month: 0, pay: "300.00", event: null, firstPlanOpen: true });
  expect(first.choices.slice(0, 4).map(({ holds, feePercent }) => [holds, feePercent])).toEqual([
    ["BONDS", "0.10"],
    ["MARKET", "0.10"],
    ["MARKET", "1.50"],
    ["INDUSTRY", "0.40"],
  ]);
  const plan = { targets: [{ ticker: "PAPERF", percent: 100 }], rebalanceNow: true };
  succeeded(await client.put(`/portfolios/${portfolioId}/plan`, plan));
  await play.clock({ advance: 1 });
  succeeded(
    await client.post(`/games/${game.id}/members/${client.id}/cash`, { type: "ADD", amount: 50 }),
  );

  const view = `/api/portfolios/${portfolioId}/life`;
  const [own, peer] = [
    await follow(client, game, view),
    await follow((await play.join()).client, game, view),
  ];
  const seen = (await lifeOf(play)).months;
  expect(seen[1].paidIn).toBe((1000 + Number((await lifeOf(play)).pay)).toFixed(2));
  // The first span of 18 months has one event.
  for (let month = 2; month <= 18; month++) {
    await play.clock({ advance: 1 });
    const [{ months, ...pushed }, read] = [await own(), await lifeOf(play)];
    seen.push(...months);
    expect({ ...pushed, months: seen }).toEqual(read);
    const { equity, profit } = succeeded(await client.get(`/portfolios/${portfolioId}`));
    expect(Number(seen[month].paidIn)).toBeCloseTo(equity - profit, 2);
    // The payday's trades pay no fee, and round by a cent or so.
    expect(Math.abs(seen[month].wealth - equity)).toBeLessThan(0.05);
  }
  expect(await peer()).toBeNull();

  const { event, firstPlanOpen, headline } = await lifeOf(play);
  const { content } = succeeded(await client.get(`/portfolios/${portfolioId}/ledger?size=200`));
  const line = content.find(({ kind }) => kind === "BILL" || kind === "WINDFALL");
  const sales = content.filter(({ type, date }) => type === "SELL" && date === line.date);
  expect(seen.filter((month) => month.event)).toMatchObject([
    { month: event.month, event: line.kind },
  ]);
  expect(line).toMatchObject({
    amount: event.amount,
    description: expect.stringContaining(event.story),
  });
  expect(Number(event.sold)).toBe(Number(sales[0]?.amount ?? 0));
  expect([firstPlanOpen, headline]).toEqual([false, expect.stringMatching(/\w/)]);
});

test("real history offers its three funds, and a headline from its prices", async () => {
  const client = await signUp();
  const datasetId = await createHistory(client);
  const dates = { startDate: "1900-01-01", endDate: "1930-01-01" };
  const play = await hostGameAs(client, {
    feed: "REPLAY",
    datasetId,
    blind: true,
    ...dates,
    ...SAVING,
  });
  await play.clock({ advance: 15 });
  const { choices, headline, monthCount } = await lifeOf(play);
  expect(monthCount).toBe(360);
  expect(choices.map(({ holds }) => holds)).toEqual(["BONDS", "MARKET", "MARKET"]);
  // Its funds differ by their fees alone.
  expect(choices[1].yearPercent - choices[2].yearPercent).toBeGreaterThan(1);
  expect(headline).toMatch(/^(Hard times: s|S)tocks .*\d%/);
});

test("a game with no funds offers its stocks, and one with no income has no life", async () => {
  const prices = [stockX(100, 101, 102)];
  expect(await lifeOf(await hostGame(prices, SAVING))).toMatchObject({
    choices: [{ ticker: "X", holds: null, feePercent: null, yearPercent: null }],
    headline: null,
  });
  const { client, portfolioId } = await hostGame(prices);
  const { status, body } = await client.get(`/portfolios/${portfolioId}/life`);
  expect([status, body.i18nKey]).toEqual([409, "error.api.plan.needs.income"]);
});
