import { describe, expect, onTestFinished, test } from "vitest";
import { getStockFactsContract } from "@/lib/contract/facts";
import { generateEconomy } from "@/test/economy";
import { sum, worldOf } from "@/test/economy-worlds";
import { openStream } from "@/test/event-stream";
import { signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const NOTHING = { shares: null, reports: [], nextReportDate: null, end: null, fund: null };

async function factsOf({ client, game }, ticker) {
  const answer = await client.get(`/products/stocks/${ticker}/facts?game=${game.id}`);
  return getStockFactsContract.response.parse(succeeded(answer));
}

describe("in a generated economy", () => {
  const PLAN = { years: 12, period: "MONTH" };
  const world = worldOf(3, PLAN);
  const dayOf = (timeMs) => new Date(timeMs).toISOString().slice(0, 10);

  async function play() {
    const client = await signUp();
    const { id: datasetId } = await generateEconomy(client, { ...PLAN, seed: 3 });
    const form = { name: "Lesson", feed: "REPLAY", datasetId, currency: "USD", startingCash: 1000 };
    const game = succeeded(await client.post("/games", form));
    const advance = async (steps) =>
      succeeded(await client.post(`/games/${game.id}/clock`, { advance: steps }));
    return { client, game, advance };
  }

  test("a company has the reports so far, its industry's medians, and at last its end", async () => {
    const lesson = await play();
    const stock = world
      .listedAt(world.start)
      .filter(({ facts }) => facts.end)
      .reduce((a, b) => (a.last < b.last ? a : b));
    const known = stock.reportsAt(world.start);
    const facts = await factsOf(lesson, stock.ticker.toLowerCase());
    expect(facts.about).toMatch(/\w+ \w+/);
    expect(facts.end).toBeNull();
    expect(
      facts.reports.map(({ date, revenue, expected }) => [date, +revenue, +expected.earnings]),
    ).toEqual(
      known.map(({ timeMs, revenue, expected }) => [dayOf(timeMs), revenue, expected.earnings]),
    );
    expect(facts.nextReportDate > "2050-01-03").toBe(true);

    const listing = `/products/stocks?game=${lesson.game.id}&kind=STOCK&industry=${facts.industry.id}`;
    const peers = succeeded(await lesson.client.get(listing)).content;
    const debts = peers.map((peer) => Number(peer.debtToRevenuePercent)).sort((a, b) => a - b);
    const middle = (debts.length - 1) / 2;
    expect(facts.industry.companyCount).toBe(peers.length);
    expect(Number(facts.industry.debtToRevenuePercent)).toBeCloseTo(
      (debts[Math.floor(middle)] + debts[Math.ceil(middle)]) / 2,
      1,
    );

    if (stock.last - 1 > world.start) await lesson.advance(stock.last - 1 - world.start);
    expect((await factsOf(lesson, stock.ticker)).end).toBeNull();
    for (const when of ["on its last day", "once holders are paid"]) {
      await lesson.advance(1);
      const { end, nextReportDate } = await factsOf(lesson, stock.ticker);
      expect([end.date, end.reason, Number(end.price), nextReportDate], when).toEqual([
        world.days[stock.last],
        stock.facts.end.reason,
        stock.barAt(stock.last).close,
        null,
      ]);
    }
  });

  test("a fund has its fee and holdings, and each reader is pushed their own language", async () => {
    const lesson = await play();
    const [cheap, dear, bonds] = await Promise.all(
      ["PAPERF", "GOLDLF", "BONDSF"].map(async (ticker) => (await factsOf(lesson, ticker)).fund),
    );
    expect([cheap.feePercent, dear.feePercent, bonds.holdings]).toEqual(["0.10", "1.50", []]);
    expect(dear.holdings).toEqual(cheap.holdings);
    const listed = world.listedAt(world.start);
    const size = (stock) => stock.sizeAt(world.start);
    const largest = listed.reduce((a, b) => (size(a) > size(b) ? a : b));
    expect(cheap.holdings).toHaveLength(listed.length);
    expect(cheap.holdings[0].ticker).toBe(largest.ticker);
    expect(Number(cheap.holdings[0].weightPercent)).toBeCloseTo(
      (100 * size(largest)) / sum(listed.map(size)),
      1,
    );

    const guest = await signUp({ language: "DE" });
    succeeded(await guest.post("/games/join", { joinCode: lesson.game.joinCode }));
    const view = `/api/products/stocks/PAPERF/facts?game=${lesson.game.id}`;
    const readers = [lesson.client, guest];
    const query = new URLSearchParams({ game: lesson.game.id, view });
    const streams = await Promise.all(readers.map((reader) => openStream(reader, query)));
    for (const stream of streams) {
      onTestFinished(stream.close);
      await stream.next("clock");
    }
    await lesson.advance(1);
    const pushed = await Promise.all(
      streams.map(async (one) => (await one.next("views")).answers[view]),
    );
    expect(pushed).toEqual(
      await Promise.all(readers.map(async (one) => succeeded(await one.get(view)))),
    );
    expect(pushed[0].about).not.toBe(pushed[1].about);
  });
});

describe("on real prices", () => {
  const SOURCES = [
    { ...stockX(90, "90,90,90,90,1000,3", "30,30,30,30,1000,0,3", 31), ticker: "AAPL" },
    { ...stockX(50, 50, 50, 50, 50, 50), ticker: "MSFT" },
  ];

  test("a company has a sentence, its payouts so far in today's shares, and no reports", async () => {
    const lesson = await hostGame(SOURCES);
    expect(await factsOf(lesson, "AAPL")).toMatchObject({
      ...NOTHING,
      about: expect.stringContaining("computers"),
      dividends: [],
      splits: [],
      industry: { id: "TECHNOLOGY", companyCount: 2, priceEarnings: null },
    });
    await lesson.clock({ advance: 3 });
    expect(await factsOf(lesson, "AAPL")).toMatchObject({
      ...NOTHING,
      dividends: [{ date: "2020-01-02", perShare: "1" }],
      splits: [{ date: "2020-01-03", newShares: 3, oldShares: 1 }],
    });
    await lesson.clock({ advance: 1 });
    const { end } = await factsOf(lesson, "AAPL");
    expect([end.date, end.reason, Number(end.price)]).toEqual(["2020-01-04", null, 31]);
    expect((await factsOf(lesson, "MSFT")).industry).toBeNull();
  });

  test("a blind game tells neither what anything does nor what a fund holds", async () => {
    const fund = { ...stockX(7, 7, 7, 7), ticker: "SPY" };
    const lesson = await hostGame([...SOURCES, fund], { blind: true });
    const { content } = succeeded(
      await lesson.client.get(`/products/stocks?game=${lesson.game.id}`),
    );
    expect(content.map(({ kind }) => kind).sort()).toEqual(["FUND", "STOCK", "STOCK"]);
    for (const { id, kind } of content)
      expect(await factsOf(lesson, id)).toMatchObject({
        ...NOTHING,
        about: null,
        industry: null,
        fund: kind === "FUND" ? { feePercent: null, index: null, holdings: [] } : null,
      });
  });

  test("the simulated market has dividends and industries, and an index has no facts", async () => {
    const client = await signUp();
    const facts = await factsOf({ client, game: { id: "open" } }, "KO");
    expect(facts).toMatchObject({ ...NOTHING, industry: { id: "CONSUMER_STAPLES" } });
    expect(facts.dividends.length).toBeGreaterThanOrEqual(4);
    expect((await factsOf({ client, game: { id: "open" } }, "SPY")).fund).toEqual({
      feePercent: null,
      index: "S&P 500",
      holdings: expect.arrayContaining([{ ticker: "AAPL", name: "Apple", weightPercent: null }]),
    });
    expect((await client.get("/products/stocks/%5EGSPC/facts")).status).toBe(404);
  });
});
