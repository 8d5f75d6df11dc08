import { beforeAll, describe, expect, test } from "vitest";
import { openReplayFeed } from "@/lib/server/4-prices/replay/replay-feed";
import { generateEconomy } from "@/test/economy";
import { worldOf } from "@/test/economy-worlds";
import { signUp, succeeded } from "@/test/player";

const PLAN = { years: 12, period: "MONTH" };
let owner, dataset, world;

const feedAt = (step) => openReplayFeed({ id: dataset.id, revision: 0 }, world.days[step], "MONTH");
const host = (settings = {}) =>
  owner.post("/games", {
    name: "Lesson",
    feed: "REPLAY",
    datasetId: dataset.id,
    currency: "EUR",
    startingCash: "1000",
    ...settings,
  });

beforeAll(async () => {
  owner = await signUp();
  dataset = await generateEconomy(owner, { ...PLAN, seed: 3, currency: "EUR" });
  world = worldOf(3, PLAN);
});

describe("generating an economy", () => {
  test("stores the world of its seed", async () => {
    expect(dataset).toMatchObject({
      generated: true,
      model: "ECONOMY",
      firstDate: "2048-01-01",
      lastDate: "2062-01-02",
    });
    expect(
      dataset.instruments.map(({ ticker, period, barCount }) => [ticker, period, barCount]).sort(),
    ).toEqual(world.all.map(({ ticker, bars }) => [ticker, "MONTH", bars.length]).sort());
    const { content } = succeeded(await owner.get(`/datasets/${dataset.id}/bars?ticker=FIZZLE`));
    expect(content.map(({ close }) => Number(close))).toEqual(
      world.byTicker.FIZZLE.bars.map(({ close }) => close),
    );
  });

  test("is one daily year unless more is asked for", async () => {
    const { lastDate, instruments } = await generateEconomy(owner, { scenario: "BUBBLE" });
    expect([lastDate, instruments[0].period]).toEqual(["2050-12-30", "DAY"]);
  });

  test.each([
    [{ years: 0 }, "years"],
    [{ years: 1.5 }, "years"],
    [{ years: 11 }, "years"],
    [{ years: 41, period: "MONTH" }, "years"],
    [{ period: "WEEK" }, "period"],
    [{ model: "WEATHER", scenario: "GROWTH" }, "model"],
    [{ model: "PRICES", scenario: "GROWTH", years: 2 }, "years"],
    [{ model: "PRICES", scenario: "GROWTH", period: "MONTH" }, "period"],
  ])("refuses %j", async (body, field) => {
    expect(await owner.post("/datasets/generated", { model: "ECONOMY", ...body })).toMatchObject({
      status: 400,
      body: { fields: [{ field }] },
    });
  });

  test("a game on it starts after its past, even if asked for an earlier day", async () => {
    for (const settings of [{}, { startDate: "2048-06-01" }])
      expect(succeeded(await host(settings))).toMatchObject({
        startDate: "2050-01-03",
        period: "MONTH",
      });
  });

  test("none of its companies can be taken out", async () => {
    expect(await owner.delete(`/datasets/${dataset.id}/instruments/FIZZLE`)).toMatchObject({
      status: 409,
      body: { i18nKey: "error.api.dataset.economy.whole" },
    });
  });
});

describe("its feed", () => {
  test("tells what has been published, and nothing more", async () => {
    const step = world.start + 7;
    const { economy, months, nowMs } = await feedAt(step);
    const soFar = (items) => items.filter(({ timeMs }) => timeMs <= nowMs);
    expect(economy.news()).toEqual(soFar(world.news));
    expect(months()).toEqual(world.months.slice(0, step + 1));
    for (const stock of world.stocks) {
      const facts = economy.facts(stock.ticker);
      const parts = await economy.hindsight.returnParts(stock.ticker);
      const values = await economy.hindsight.fairValues(stock.ticker);
      const bars = Math.max(0, Math.min(stock.last, step) - stock.first + 1);
      expect([parts.length, values.length]).toEqual([Math.max(0, bars - 1), bars]);
      expect(facts?.reports).toEqual(bars > 0 ? stock.reportsAt(step) : undefined);
    }
  });

  test("knows of an end from the last close on, and settles it a step later with its reason", async () => {
    const { ticker, last, facts, barAt } = world.stocks.find((stock) => stock.facts.end);
    const [before, at, after] = await Promise.all([last - 1, last, last + 1].map(feedAt));
    expect(before.economy.facts(ticker)).toMatchObject({
      end: null,
      nextReportMs: expect.any(Number),
    });
    expect(at.economy.facts(ticker)).toMatchObject({ end: facts.end, nextReportMs: null });
    expect(await after.corporateActions([ticker], at.nowMs)).toEqual([
      {
        kind: "SERIES_END",
        ticker,
        timeMs: after.nowMs,
        lastPrice: barAt(last).close.toFixed(2),
        reason: facts.end.reason,
      },
    ]);
  });

  test("a fund's holdings give its next return, less its fee", async () => {
    const step = world.end - 1;
    const { economy } = await feedAt(step);
    for (const [ticker, fee] of [
      ["GOLDLF", 0.015],
      ["TECHFD", 0.004],
    ]) {
      const held = (await economy.holdings(ticker)).reduce(
        (total, holding) =>
          total + holding.weight * world.byTicker[holding.ticker].growth(step, step + 1),
        0,
      );
      expect(world.byTicker[ticker].growth(step, step + 1)).toBeCloseTo(held - fee / 12, 3);
    }
  });
});
