import { beforeAll, describe, expect, it } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { admin, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

const MONTHLY = { period: "MONTH", years: 30, seed: "thirty years" };
const SAVING = { startingCash: "1000", income: "300", allowFractions: true };
const SIXTY_FORTY = [
  { ticker: "PAPERF", percent: 60 },
  { ticker: "BONDSF", percent: 40 },
];

const setPlan = ({ client, portfolioId }, plan) =>
  client.put(`/portfolios/${portfolioId}/plan`, plan);

async function wholeList(client, path) {
  const rows = [];
  for (let page = 0, last = false; !last; page++) {
    const { content } = succeeded(await client.get(`${path}&size=200&page=${page}`));
    rows.push(...content);
    last = content.length < 200;
  }
  return rows;
}
const ledgerOf = ({ client, portfolioId }) =>
  wholeList(client, `/portfolios/${portfolioId}/ledger?sort=date,asc`);

/** A decimal text as a whole number of its last place. */
function scaled(text, places) {
  const [whole, part = ""] = String(text).split(".");
  return BigInt(whole + part.padEnd(places, "0"));
}
const cents = (text) => scaled(text, 2);
const up = (top, bottom) => (top + bottom - 1n) / bottom;
const least = (a, b) => (a < b ? a : b);
function nearest(top, bottom) {
  const [floor, twiceRest] = [top / bottom, 2n * (top % bottom)];
  return twiceRest > bottom || (twiceRest === bottom && floor % 2n === 1n) ? floor + 1n : floor;
}

/**
 * The documented rules once more, in whole cents and millionths of a share, with a fee of 1 a trade. It takes
 * only the prices, the price index and the sizes of life's events from the product.
 */
function saveForThirtyYears({ prices, priceIndex, events }) {
  const [FEE, SHARE] = [100n, 1_000_000n];
  const percents = { PAPERF: 60n, BONDSF: 40n };
  const funds = Object.keys(percents);
  const shares = { PAPERF: 0n, BONDSF: 0n };
  let [cash, paidIn, month, salesForBills] = [100_000n, 100_000n, 0, 0];
  const price = (fund) => prices[fund][month];
  const value = (fund) => nearest(shares[fund] * price(fund), SHARE);
  const wealth = () => cash + value("PAPERF") + value("BONDSF");
  function buy(fund, most) {
    const count = ((least(most, cash) - FEE) * SHARE) / price(fund);
    if (count <= 0n) return;
    shares[fund] += count;
    cash -= up(count * price(fund), SHARE) + FEE;
  }
  function sell(fund, wanted) {
    const count = least(wanted, shares[fund]);
    const raised = (count * price(fund)) / SHARE - FEE;
    if (raised <= 0n) return;
    shares[fund] -= count;
    cash += raised;
  }
  function rebalance() {
    const gaps = funds.map((fund) => [fund, (wealth() * percents[fund]) / 100n - value(fund)]);
    for (const [fund, gap] of gaps) if (gap < 0n) sell(fund, (-gap * SHARE) / price(fund));
    for (const [fund, gap] of gaps) if (gap > 0n) buy(fund, gap);
  }
  rebalance();
  for (month = 1; month <= 360; month++) {
    const pay = nearest(30_000n * priceIndex[month], priceIndex[0]);
    const event = events.get(month) ?? 0n;
    cash += pay + event;
    paidIn += pay + event;
    if (cash < 0n && wealth() > cash) {
      const [small, large] = funds.toSorted((a, b) => Number(value(a) - value(b)));
      const first = up(-cash * value(small), value(small) + value(large));
      sell(small, up((first + FEE) * SHARE, price(small)));
      sell(large, up((-cash + FEE) * SHARE, price(large)));
      salesForBills++;
    }
    const payment = least(event > 0n ? pay + event : pay, cash);
    if (month % 12 === 0) rebalance();
    else for (const fund of funds) buy(fund, (payment * percents[fund]) / 100n);
  }
  month = 360;
  return { cash, shares, wealth: wealth(), paidIn, salesForBills };
}

describe("thirty years of pay into a 60/40 plan", () => {
  let host, latecomer, saver;
  beforeAll(async () => {
    host = await hostEconomy(MONTHLY, { ...SAVING, lifeEvents: true, commission: "1" });
    await sql(`UPDATE "Game" SET "lifeSeed" = $2 WHERE id = $1`, [host.game.id, "a life"]);
    saver = await host.join();
    succeeded(
      await setPlan(host, { targets: SIXTY_FORTY, rebalance: "YEARLY", rebalanceNow: true }),
    );
    for (const advance of [1, 1, 11, 100]) await host.clock({ advance });
    latecomer = await host.join();
    await host.clock({ advance: 1000 });
  }, 120_000);

  it("matches a separate calculation to the cent", async () => {
    const { client, game } = host;
    const played = (rows) => rows.filter(({ date }) => date >= game.startDate);
    const prices = {};
    for (const { ticker } of SIXTY_FORTY) {
      const path = `/products/stocks/${ticker}/histo?game=${game.id}&i=DAY&fd=${game.startDate}`;
      prices[ticker] = succeeded(await client.get(path)).content.map(({ close }) => cents(close));
    }
    const { content: months } = succeeded(await client.get(`/economy?game=${game.id}`));
    const priceIndex = played(months).map((month) => scaled(month.priceIndex, 6));
    const ledger = await ledgerOf(host);
    const paydays = ledger.filter(({ kind }) => kind === "PAY").map(({ date }) => date);
    const events = new Map(
      ledger
        .filter(({ kind }) => kind === "BILL" || kind === "WINDFALL")
        .map(({ date, amount }) => [paydays.indexOf(date) + 1, cents(amount)]),
    );
    expect([paydays.length, events.size]).toEqual([360, 20]);

    const expected = saveForThirtyYears({ prices, priceIndex, events });
    const { cash, equity, profit, netIncome, positions } = await host.portfolio();
    expect(expected.salesForBills).toBeGreaterThan(5);
    expect({
      cash: cents(cash),
      wealth: cents(equity),
      paidIn: cents(netIncome) + 100_000n,
      shares: Object.fromEntries(positions.map((one) => [one.ticker, scaled(one.quantity, 6)])),
      salesForBills: expected.salesForBills,
    }).toEqual(expected);
    expect(cents(profit)).toBe(expected.wealth - expected.paidIn);
  });

  it("plays a latecomer's earlier months in savings, with everybody's bills", async () => {
    const lines = async (player) =>
      (await ledgerOf(player)).map(({ date, description, amount }) => [date, description, amount]);
    expect(await lines(latecomer)).toEqual(await lines(saver));
    expect(await latecomer.portfolio()).toMatchObject({ profit: "0.00", returnPercent: "0.00" });
  });

  it("gives one return on the portfolio and on its curve", async () => {
    const [portfolio, performance] = [await host.portfolio(), await host.performance()];
    expect(performance.returnPercent).toBe(portfolio.returnPercent);
    expect(performance.profit.total).toBe(portfolio.profit);
  });

  it("keeps the plan's trades out of the feed, and its secret out of the game", async () => {
    const feed = succeeded(await host.client.get(`/users/feed?game=${host.game.id}`));
    expect(feed.content.map(({ kind }) => kind)).toEqual(["JOIN", "JOIN", "JOIN"]);
    expect(host.game).not.toHaveProperty("lifeSeed");
  });
});

describe("a plan", () => {
  let host;
  beforeAll(async () => {
    const sources = [stockX(10, 11, 12), { ...stockX(1, 2, 3), ticker: "^I" }];
    host = await hostGame([...sources, { ...stockX(5, 5, 5), ticker: "Y" }], SAVING);
  });
  const target = (ticker, percent) => ({ ticker, percent });

  it.each([
    [[target("X", 60), target("Y", "40.01")], "targets"],
    [[target("X", 101)], "targets.0.percent"],
    [[target("X", -1)], "targets.0.percent"],
    [[target("X", 10), target("^I", 10)], "targets.1.ticker"],
    [[target("NOPE", 10)], "targets.0.ticker"],
    [[target("X", 10), target("x", 10)], "targets.1.ticker"],
  ])("of %j is refused at %s", async (targets, field) => {
    const { status, body } = await setPlan(host, { targets });
    expect(status).toBe(400);
    expect(body.fields.map((one) => one.field)).toContain(field);
  });

  it("is read back as it was set, and trades only when asked to", async () => {
    const targets = [target("x", "33.50"), target("Y", 0)];
    const plan = succeeded(await setPlan(host, { targets }));
    expect(plan).toMatchObject({
      targets: [{ ticker: "X", percent: "33.5", refusal: null }],
      savingsPercent: "66.5",
      rebalance: "NEVER",
      chosen: true,
    });
    expect(succeeded(await host.client.get(`/portfolios/${host.portfolioId}/plan`))).toEqual(plan);
    expect(await host.transactions()).toEqual([]);

    succeeded(await setPlan(host, { targets, rebalanceNow: true }));
    const [bought] = await host.transactions();
    expect((await host.statement()).at(-1).description).toBe("Your plan: Bought 33.5 X at $10.00");
    const deleted = await (await admin()).delete(`/actions/transactions/${bought.id}`);
    expect(deleted.body.i18nKey).toBe("error.api.transaction.delete.income");
  });

  it("takes a host's cash as no gain", async () => {
    const player = await host.join();
    const path = `/games/${host.game.id}/members/${player.client.id}/cash`;
    succeeded(await host.client.post(path, { type: "ADD", amount: "500" }));
    expect(await player.portfolio()).toMatchObject({ equity: "1500.00", returnPercent: "0.00" });
  });

  it("needs a game with an income", async () => {
    const { body } = await setPlan(await hostGame([]), { targets: [] });
    expect(body.i18nKey).toBe("error.api.plan.needs.income");
  });

  it.each([
    [{ income: 100 }, "income"],
    [{ lifeEvents: true }, "lifeEvents"],
    [{ rivals: true }, "rivals"],
    [{ feed: "REPLAY", income: 100, allowMargin: true }, "allowMargin"],
    [{ feed: "REPLAY", income: "0.5", currency: "JPY" }, "income"],
  ])("has no game of %j", async (rules, field) => {
    const form = { name: "No", feed: "SIMULATED", currency: "USD", startingCash: 1, ...rules };
    const { status, body } = await host.client.post("/games", form);
    expect([status, body.fields.map((one) => one.field)]).toEqual([400, [field]]);
  });
});
