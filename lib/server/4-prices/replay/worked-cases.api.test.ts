import { describe, expect, test } from "vitest";
import { priceCase, REAL_DATA_DIR } from "@/test/datasets";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";

const caseOf = (name: string) => ({ ticker: "X", rows: priceCase(name).slice(1) });
const dayAt = (year, month, day) => new Date(Date.UTC(year, month, day)).toJSON().slice(0, 10);
const series = (count, dateOf, priceOf = (at) => (at % 2 ? 110 : 100)) =>
  Array.from({ length: count }, (_, at) => `${dateOf(at)},${priceOf(at)}`);

/** A replay with one stock to trade, under whatever ticker the game shows. */
async function host(sources, settings = {}) {
  const play = await hostGame(sources, settings);
  const { id } = play.game;
  const get = (path) => play.client.get(`${path}${path.includes("?") ? "&" : "?"}game=${id}`);
  const read = async (path) => succeeded(await get(path));
  const [{ id: ticker, links }] = (await read("/products/stocks")).content;
  const pathOf = (name) => links.find(({ rel }) => rel === name).href.split("?")[0];
  const terms = (type, more) => ({ type, kind: "MARKET", ticker, quantity: 10, ...more });
  return {
    ...play,
    read,
    stock: () => read(`/products/stocks/${ticker}`),
    history: (query = "") => read(pathOf("histo") + query),
    chart: (query = "") => get(pathOf("chart") + query),
    board: () => read(`/games/${id}/leaderboard`),
    orders: async () => (await read(`/orders?portfolio=${play.portfolioId}`)).content,
    place: async (type, more?) => succeeded(await play.order(terms(type, more))),
    preview: async (type) =>
      succeeded(
        await play.client.post("/orders/previews", {
          ...terms(type, {}),
          portfolioId: play.portfolioId,
        }),
      ),
  };
}

describe("weeks and months", () => {
  test("weekly.csv is made yearly by 52, for the player, the leaderboard and its benchmark", async () => {
    const play = await host([caseOf("weekly.csv")], { rankBy: "SHARPE" });
    expect(play.game).toMatchObject({ period: "WEEK", intervals: ["WEEK", "MONTH"] });
    await play.place("BUY", { quantity: 1000 });
    await play.clock({ advance: 52 });
    // Returns of +2% and −1.5% by turns: mean 0.25%, deviation 1.75% × √(52/51). Prices are in cents.
    const { days, volatilityPercent, sharpeRatio } = await play.performance();
    expect(days).toBe(52);
    expect(Number(volatilityPercent)).toBeCloseTo(12.75, 1);
    expect(Number(sharpeRatio)).toBeCloseTo(1.02, 2);
    expect(await play.board()).toMatchObject({
      content: [{ sharpeRatio }],
      benchmark: { sharpeRatio },
    });
  });

  test("a program that asks a weekly game for days still gets its bars", async () => {
    const play = await host([caseOf("weekly.csv")], { startDate: "2021-03-19" });
    for (const query of ["", "?i=DAY", "?i=WEEK"]) {
      const { interval, content } = await play.history(query);
      expect([interval, content.length]).toEqual(["WEEK", 3]);
    }
    expect((await play.history("?i=MONTH")).content).toHaveLength(1);
    for (const query of ["", "?range=1M"]) expect((await play.chart(query)).status).toBe(200);
  });

  test("an order for one step speaks of a week", async () => {
    const play = await host([caseOf("weekly.csv")]);
    const order = await play.place("BUY", { kind: "LIMIT", limitPrice: 5, timeInForce: "DAY" });
    expect(order.reason).toContain("It expires after one week.");
    await play.clock({ advance: 1 });
    expect((await play.orders())[0].reason).toBe("Expired: its week ended before it could fill.");
  });

  test("a blind game of months keeps every bar, and is made yearly by 12", async () => {
    const rows = series(25, (at) => dayAt(2000, at, 1));
    const play = await host([{ ticker: "X", rows }], { blind: true, allowFractions: true });
    expect(play.game).toMatchObject({ period: "MONTH", intervals: ["MONTH"] });
    const { dailyLatestValue } = await play.stock();
    await play.place("BUY", { quantity: (99_999 / dailyLatestValue).toFixed(6) });
    await play.clock({ advance: 24 });
    expect((await play.history()).content).toHaveLength(25);
    // +10% and −9.09% by turns: 9.545% × √(24/23) × √12. The disguise rounds prices to cents.
    expect(Math.abs((await play.performance()).volatilityPercent - 33.78)).toBeLessThan(0.15);
  });

  describe("in a dataset that turns from months to days", () => {
    const rows = [
      ...series(48, (at) => dayAt(2000, at, 1)),
      ...series(200, (at) => dayAt(2004, 0, 1 + at)),
    ];

    test.each([
      [{ endDate: "2003-12-01" }, "MONTH"],
      [{ startDate: "2001-01-01", endDate: "2001-02-01" }, "MONTH"],
      [{ startDate: "2004-01-01" }, "DAY"],
    ])("a game of %j has the period %s", async (dates, period) => {
      expect((await hostGame([{ ticker: "X", rows }], dates)).game.period).toBe(period);
    });

    test("a game across both is made yearly by the bars that have been played", async () => {
      const play = await host([{ ticker: "X", rows }]);
      await play.place("BUY", { quantity: 1000 });
      await play.clock({ advance: 48 });
      // 9.545% × √(48/47) × √12
      expect(Number((await play.performance()).volatilityPercent)).toBeCloseTo(33.42, 2);
    });
  });
});

describe("halts", () => {
  test.each([false, true])("a sale in halted-zero-volume.csv waits (blind: %s)", async (blind) => {
    const play = await host([caseOf("halted-zero-volume.csv")], { blind });
    await play.place("BUY");
    await play.clock({ advance: 1 });
    expect(await play.stock()).toMatchObject({ halted: true, stale: true });
    expect(await play.preview("SELL")).toMatchObject({ fillsAtOnce: false });
    await play.place("SELL", { timeInForce: "DAY" });
    await play.clock({ advance: 1 });
    const sale = async () => (await play.orders()).find(({ type }) => type === "SELL");
    expect(await sale()).toMatchObject({
      status: "OPEN",
      reason: expect.stringContaining("was not traded today"),
    });
    await play.clock({ advance: 1 });
    const { halted, dailyLatestValue } = await play.stock();
    const { price } = (await play.transactions()).find(({ type }) => type === "SELL");
    expect([halted, price]).toEqual([false, blind ? dailyLatestValue : "15"]);
  });

  const traded = (price) => `${price},${price},${price},${price},1000`;

  // A bare price is a flat bar with no volume. An H marks each halted day.
  test.each([
    ["no volumes at all", ["26", "26", "26", "15"], "...."],
    ["volumes that begin late", ["26", "26", "27", "27", traded(27), "27"], ".....H"],
    ["a bar that plainly moved", [traded(26), "26,27,25,26,0", "28", traded(28)], "...."],
    ["a bar repeated whole", ["26,28,25,27,1000", "26,28,25,27,0", traded(20)], ".H."],
    ["a thin stock whose price was moved", [traded(26), "26", "27", "27", traded(27)], ".H.H."],
    ["volumes that stop", [traded(26), "27", "28", "29", "29", traded(30), "30"], "......H"],
    ["a halt that never ends", [traded(26), "26", "26"], ".HH"],
    ["a split within a halt", [traded(26), "26", "13,13,13,13,0,0,2", "13", traded(13)], ".HHH."],
  ])("%s", async (_name, bars, expected) => {
    const play = await host([stockX(...bars)]);
    let seen = "";
    for (const day of bars.keys()) {
      if (day > 0) await play.clock({ advance: 1 });
      seen += (await play.stock()).halted ? "H" : ".";
    }
    expect(seen).toBe(expected);
  });

  test("an index is never halted", async () => {
    const index = { ...caseOf("halted-zero-volume.csv"), ticker: "^I", kind: "INDEX" };
    const play = await host([caseOf("halted-zero-volume.csv"), index], { startDate: "2021-03-02" });
    expect((await play.read("/indices")).content).toMatchObject([{ stale: false }]);
  });

  test.skipIf(!REAL_DATA_DIR)("a real file's row for a holiday is a halt", async () => {
    const bank = { real: "history/DBK.DE.csv", ticker: "DBK.DE", currency: "EUR" };
    const play = await host([bank], { currency: "EUR", startDate: "2017-10-03" });
    expect((await play.place("BUY")).status).toBe("OPEN");
    await play.clock({ advance: 1 });
    expect(await play.orders()).toMatchObject([{ status: "FILLED", endDate: "2017-10-04" }]);
  });
});

describe("old exchange rates", () => {
  test.each([false, true])("rate-stops.csv is stale after 18 months (blind: %s)", async (blind) => {
    const prices = { ...caseOf("rate-stops-prices.csv"), currency: "RUB" };
    const rates = { rates: priceCase("rate-stops.csv") };
    const play = await host([rates, prices], { currency: "EUR", blind });
    const marks = async () => [
      (await play.portfolio()).positions[0].stale,
      (await play.board()).content[0].stale,
      (await play.read("/currency-exchanges/RUBEUR")).stale,
      (await play.preview("SELL")).fxRateStale,
    ];
    await play.place("BUY");
    await play.clock({ advance: 1 });
    expect(await marks()).toEqual([false, false, false, false]);
    await play.clock({ advance: 1 });
    expect(await marks()).toEqual([true, true, true, true]);
    expect((await play.place("SELL")).status).toBe("FILLED");
  });

  const STEPS = {
    daily: (at) => dayAt(2020, 3, 1 + at),
    weekly: (at) => dayAt(2020, 3, 1 + 7 * at),
    monthly: (at) => dayAt(2020, 3 + at, 1),
  };

  // The last rate is that of 2020-04-01.
  test.each([
    ["daily", "daily", "2020-04-08", "2020-04-09"],
    ["weekly", "daily", "2020-04-15", "2020-04-16"],
    ["monthly", "daily", "2020-05-16", "2020-05-17"],
    ["daily", "monthly", "2020-05-01", "2020-06-01"],
  ])("%s rates in a %s game are fresh on %s and stale on %s", async (fixed, played, ...days) => {
    const rates = [
      "Date,USD",
      ...series(
        6,
        (at) => STEPS[fixed](-at),
        () => 1.1,
      ),
    ];
    const play = await host([{ rates }, { ticker: "X", rows: series(60, STEPS[played]) }]);
    const marks = [];
    for (const to of days) {
      await play.clock({ to });
      marks.push((await play.read("/currency-exchanges/EURUSD")).stale);
    }
    expect(marks).toEqual([false, true]);
  });
});

describe("large payouts", () => {
  test.each([false, true])("spin-off-dividend.csv is no fall (blind: %s)", async (blind) => {
    const play = await host([caseOf("spin-off-dividend.csv")], { blind });
    const price = Number((await play.stock()).dailyLatestValue);
    await play.place("BUY");
    await play.place("SELL", { kind: "STOP", stopPrice: (price * 0.9).toFixed(3) });
    await play.clock({ advance: 1 });
    const stop = (await play.orders()).find(({ kind }) => kind === "STOP");
    expect(stop.status).toBe("OPEN");
    expect(Number(stop.stopPrice)).toBeCloseTo(price * 0.4, 1);
    expect((await play.stock()).dailyLatestChange).toBe("0");
  });

  test("one is judged in the shares of its day, also between two bars", async () => {
    // 6 is less than a tenth of 100, but more than a tenth of the 50 that the split leaves.
    const play = await host([stockX("100", ",,,,0,6,2", "44", "44")]);
    await play.place("BUY", { kind: "LIMIT", limitPrice: 90 });
    await play.clock({ advance: 1 });
    expect(await play.orders()).toMatchObject([{ status: "OPEN", limitPrice: "39" }]);
    expect(await play.stock()).toMatchObject({ previousClose: "44", dailyLatestChange: "0" });
  });

  test.skipIf(!REAL_DATA_DIR)("Google's class C shares of 2014 set off no stop", async () => {
    const google = { real: "history/WIKI-GOOGL.csv", ticker: "GOOGL" };
    const play = await host([google], { startDate: "2014-04-02" });
    await play.place("BUY", { stopLoss: 1000 });
    await play.clock({ advance: 1 });
    expect((await play.portfolio()).positions).toMatchObject([{ quantity: "10" }]);
    expect(Math.abs((await play.stock()).dailyLatestChangePercent)).toBeLessThan(1);
  });
});
