import { describe, expect, test } from "vitest";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { hostEconomy } from "@/test/economy-game";
import { createHistory } from "@/test/long-run";
import { signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs, stockX } from "@/test/replay";

const LIFE = { income: "300", allowFractions: true, rivals: true, rankBy: "WEALTH" };
const WORLD = { seed: "rivals", period: "MONTH", years: 30 };
const FUNDS = ["PAPERF", "GOLDLF", "BONDSF", "TECHFD", "HEALFD", "BANKFD", "FUELFD"];

async function boardOf({ client, game }) {
  const board = succeeded(await client.get(`/games/${game.id}/leaderboard`));
  return getLeaderboardContract.response.strict().parse(board);
}
const byKind = ({ rivals }) => Object.fromEntries(rivals.map((rival) => [rival.kind, rival]));
const rowOf = ({ content }, { client }) => content.find(({ userId }) => userId === client.id);

async function setPlan({ client, portfolioId }, percents, rebalance = "NEVER") {
  const targets = Object.entries(percents).map(([ticker, percent]) => ({ ticker, percent }));
  const plan = { targets, rebalance, rebalanceNow: true };
  succeeded(await client.put(`/portfolios/${portfolioId}/plan`, plan));
}

/** In floats, with no fees and no interest. `choose` may name a new mix, to which all is then brought. */
function wealthOf(flows, priceAt, choose) {
  let [mix, cash, units] = [{}, 0, {}];
  const invested = (month) =>
    Object.keys(units).reduce((sum, fund) => sum + units[fund] * priceAt(fund, month), 0);
  const invest = (month, amount) => {
    for (const [fund, share] of Object.entries<number>(mix)) {
      units[fund] = (units[fund] ?? 0) + (amount * share) / priceAt(fund, month);
      cash -= amount * share;
    }
  };
  flows.forEach((flow, month) => {
    cash += flow;
    const kept = 1 + cash / invested(month);
    if (cash >= 0) invest(month, cash);
    else {
      for (const fund of Object.keys(units)) units[fund] *= kept;
      cash = 0;
    }
    const chosen = choose(month, mix);
    if (!chosen) return;
    [mix, cash, units] = [chosen, cash + invested(month), {}];
    invest(month, cash);
  });
  return cash + invested(flows.length - 1);
}

describe("the rivals", () => {
  test("end thirty years as a separate calculation does", async () => {
    const host = await hostEconomy(WORLD, { ...LIFE, startingCash: "20000", lifeEvents: true });
    const { client, game } = host;
    await host.clock({ to: game.endDate });
    const board = await boardOf(host);

    const flows = [20_000, ...Array.from({ length: 360 }, () => 0)];
    const monthOf = (date) => (Number(date.slice(0, 4)) - 2050) * 12 + Number(date.slice(5, 7)) - 1;
    for (const page of [0, 1]) {
      const path = `/portfolios/${host.portfolioId}/ledger?size=200&page=${page}`;
      for (const { date, amount, kind } of succeeded(await client.get(path)).content)
        if (kind !== "DEPOSIT") flows[monthOf(date)] += Number(amount);
    }
    const closes = {};
    for (const fund of FUNDS) {
      const path = `/products/stocks/${fund}/histo?game=${game.id}&fd=2049-01-01`;
      const { content: bars } = succeeded(await client.get(path));
      closes[fund] = new Map(bars.map(({ date, close }) => [monthOf(date), Number(close)]));
    }
    const priceAt = (fund, month) => closes[fund].get(month);
    let panics = 0;
    const chase = (month, mix) => {
      const year = Array.from({ length: 13 }, (_, ago) => priceAt("PAPERF", month - ago));
      const [ofHigh, isIn] = [year[0] / Math.max(...year), Object.keys(mix).length > 0];
      if (ofHigh < 0.8) {
        panics += Number(isIn);
        return {};
      }
      if (isIn ? month % 12 !== 0 : month > 0 && ofHigh < 1) return null;
      const rise = (fund) => priceAt(fund, month) / priceAt(fund, month - 12);
      return { [FUNDS.toSorted((a, b) => rise(b) - rise(a))[0]]: 1 };
    };
    const expected = {
      SAVINGS: wealthOf(flows, priceAt, () => null),
      INDEX: wealthOf(flows, priceAt, (month) => month === 0 && { PAPERF: 1 }),
      BALANCED: wealthOf(flows, priceAt, (at) => at % 12 === 0 && { PAPERF: 0.6, BONDSF: 0.4 }),
      CHASER: wealthOf(flows, priceAt, chase),
    };
    expect(panics).toBeGreaterThan(1);
    expect(flows.some((flow) => flow < 0)).toBe(true);
    const rivals = byKind(board);
    // Each purchase rounds to a cent, and thirty years multiply that.
    for (const [kind, wealth] of Object.entries(expected))
      expect.soft(Number(rivals[kind].equity) / wealth, kind).toBeCloseTo(1, 4);
    expect(board.life).toMatchObject({
      month: 360,
      monthCount: 360,
      paidIn: expected.SAVINGS.toFixed(2),
    });
    expect(board.own).toMatchObject({ sharpeRatio: null, riskAdjustedPercent: null });
  }, 60_000);

  test("are the same after one jump as after single steps, and equal a player with their plan", async () => {
    const rules = { ...LIFE, startingCash: "1000", commission: "1", floatingRates: true };
    const stepped = await hostEconomy({ ...WORLD, years: 5, scenario: "BUBBLE" }, rules);
    const { datasetId } = stepped.game;
    const jumped = await hostGameAs(stepped.client, { ...rules, feed: "REPLAY", datasetId });
    const [mixer, saver, idler] = [
      await stepped.join(),
      await stepped.join(),
      await stepped.join(),
    ];
    await setPlan(stepped, { PAPERF: "100" });
    await setPlan(mixer, { PAPERF: "60", BONDSF: "40" }, "YEARLY");
    await setPlan(saver, {});
    const chased = new Set();
    let board = await boardOf(stepped);
    while (!board.outcome) {
      const before = board;
      await stepped.clock({ advance: 1 });
      board = await boardOf(stepped);
      const { INDEX, BALANCED, SAVINGS, CHASER } = byKind(board);
      chased.add(CHASER.holds[0]?.id);
      for (const [player, { equity, returnPercent }] of [
        [stepped, INDEX],
        [mixer, BALANCED],
        [saver, SAVINGS],
      ])
        expect(rowOf(board, player)).toMatchObject({ equity, returnPercent });
      expect(INDEX.playersAbove).toBe(rowOf(board, stepped).rank);
      // The payday's fees come after the wealth that a book remembers, so near ties are left out.
      const gaps = [mixer, saver].map(
        (other) => rowOf(before, stepped).equity - rowOf(before, other).equity,
      );
      if (gaps.every((gap) => Math.abs(gap) > 10))
        expect(rowOf(board, stepped).previousRank).toBe(rowOf(before, stepped).rank);
    }
    expect(chased.size).toBeGreaterThan(2);
    expect(chased).toContain(undefined);
    await jumped.clock({ to: jumped.game.endDate });
    const figuresOf = ({ rivals, life }) => [
      life,
      rivals.map((one) => ({ ...one, playersAbove: 0 })),
    ];
    expect(figuresOf(await boardOf(jumped))).toEqual(figuresOf(board));

    const { rank } = rowOf(board, saver);
    expect(rowOf(board, saver).traded).toBe(true);
    expect(rowOf(board, idler)).toMatchObject({ rank, traded: false });
    expect(board).toMatchObject({
      benchmark: null,
      outcome: {
        traderCount: 3,
        tradersAhead: [mixer, saver].filter(
          (player) => rowOf(board, player).rank < rowOf(board, stepped).rank,
        ).length,
      },
    });
  }, 60_000);

  test("play an era of history under its disguised funds", async () => {
    const client = await signUp();
    await createHistory(client);
    const era = { feed: "REPLAY", era: { startYear: 1929 }, floatingRates: true, lifeEvents: true };
    const host = await hostGameAs(client, { ...LIFE, ...era, startingCash: "1000" });
    const [fund] = byKind(await boardOf(host)).INDEX.holds;
    await setPlan(host, { [fund.id]: "100" });
    await host.clock({ advance: 120 });
    const board = await boardOf(host);
    expect(new Set(board.rivals.map(({ equity }) => equity)).size).toBe(4);
    expect(byKind(board).INDEX.equity).toBe(board.own.equity);
    expect(board.life).toMatchObject({ month: 120, monthCount: 360 });
    expect(JSON.stringify(board)).not.toMatch(/"19[23]\d-/);
  });

  test("are left out where players cannot buy their funds, and without the rule", async () => {
    const short = { ...WORLD, years: 5 };
    const dear = await hostEconomy(short, { ...LIFE, allowedTickers: ["GOLDLF"] });
    const { rivals } = await boardOf(dear);
    expect(rivals.map(({ kind }) => kind).sort()).toEqual(["CHASER", "INDEX", "SAVINGS"]);
    expect(byKind({ rivals }).INDEX).toMatchObject({
      name: "Index every month",
      holds: [{ id: "GOLDLF" }],
    });
    const noFunds = await hostGame([stockX(...Array.from({ length: 40 }, () => 100))], LIFE);
    await noFunds.clock({ advance: 35 });
    expect((await boardOf(noFunds)).rivals).toMatchObject([
      { kind: "SAVINGS", equity: "100300.00" },
    ]);
    const none = await hostGame([stockX(100, 100)], { ...LIFE, rivals: false });
    expect(await boardOf(none)).toMatchObject({ rivals: [], life: { month: 0, pay: "300.00" } });
  });
});

test("a bill or a windfall is told when it comes, for four months, as the ledger has it", async () => {
  const host = await hostEconomy({ ...WORLD, years: 5 }, { ...LIFE, lifeEvents: true });
  const events = [];
  for (let month = 1; month <= 21; month++) {
    await host.clock({ advance: 1 });
    events[month] = (await boardOf(host)).life.event;
  }
  const posted = (await host.statement()).find(({ kind }) => ["BILL", "WINDFALL"].includes(kind));
  const month = events.findIndex(Boolean);
  expect(month).toBe((posted.date.slice(0, 4) - 2050) * 12 + (posted.date.slice(5, 7) - 1));
  expect(posted.description).toContain(events[month].text);
  for (const event of events.slice(month, month + 4))
    expect(event).toMatchObject({ month, amount: posted.amount });
  expect(events[month + 4] ?? null).toBeNull();

  // The files and the market's curve go on working beside the ranking.
  const read = (path) => host.client.get(`/games/${host.game.id}/${path}`);
  expect(succeeded(await read("benchmark")).curve).toHaveLength(22);
  const { own } = await boardOf(host);
  const lastLine = (await read("equity")).bytes.toString().trim().split("\n").at(-1);
  expect(lastLine).toContain(`,${own.equity},1.00000000,`);
});

test("without an income, wealth counts a host's cash, and the benchmark holds the starting cash", async () => {
  const buyer = await hostGame([stockX(100, 110, 120, 1)], { rankBy: "WEALTH" });
  const gifted = await buyer.join();
  succeeded(await buyer.trade("BUY", 500, "X"));
  await buyer.clock({ advance: 2 });
  const path = `/games/${buyer.game.id}/members/${gifted.client.id}/cash`;
  succeeded(await buyer.client.post(path, { type: "ADD", amount: "30000" }));
  const standings = {
    content: [
      { userId: gifted.client.id, rank: 1, previousRank: 2, equity: "130000.00" },
      { userId: buyer.client.id, rank: 2, previousRank: 1, equity: "110000.00" },
    ],
    benchmark: { equity: "120000.00", playersAbove: 1 },
    rivals: [],
    life: null,
  };
  expect(await boardOf(buyer)).toMatchObject(standings);
  succeeded(await buyer.client.post(`/games/${buyer.game.id}/end`));
  expect(await boardOf(buyer)).toMatchObject({
    ...standings,
    outcome: { winners: [{ userId: buyer.client.id }], idleAhead: 1, tradersAhead: 0 },
  });
});
