import { describe, expect, test } from "vitest";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { createDataset, REAL_DATA_DIR } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { hostGame, hostGameAs, stockX } from "@/test/replay";

const wiki = (ticker) => ({ ticker, real: `history/WIKI-${ticker}.csv` });
const named = (ticker, ...prices) => ({ ...stockX(...prices), ticker });
const flat = (days) => stockX(...Array.from({ length: days }, () => 100));

async function boardOf({ client, game }) {
  const board = succeeded(await client.get(`/games/${game.id}/leaderboard`));
  return getLeaderboardContract.response.strict().parse(board);
}
const rowsOf = async (host, players) => {
  const { content } = await boardOf(host);
  return players.map(({ client }) => content.find(({ userId }) => userId === client.id));
};
const adjustCash = async ({ client, game }, player, type, amount) =>
  succeeded(
    await client.post(`/games/${game.id}/members/${player.client.id}/cash`, { type, amount }),
  );

describe("the risk-adjusted return", () => {
  test.skipIf(!REAL_DATA_DIR).each([
    ["RISK_ADJUSTED", 2, 1],
    ["SHARPE", 1, 2],
  ])("by %s, 99 parts cash rank %d and a diversified gain %d", async (rankBy, ...ranks) => {
    const holdings = { KO: 400, XOM: 400, AAPL: 90, JPM: 600 };
    const timid = await hostGame(Object.keys(holdings).map(wiki), {
      startDate: "2010-09-01",
      rankBy,
    });
    const spread = await timid.join();
    succeeded(await timid.trade("BUY", 20, "KO"));
    for (const [ticker, quantity] of Object.entries(holdings))
      succeeded(await spread.trade("BUY", quantity, ticker));
    await timid.clock({ to: "2010-11-30" });
    const figures = { returnPercent: "11.63", riskAdjustedPercent: "11.17" };
    expect(await rowsOf(timid, [timid, spread])).toMatchObject([
      { rank: ranks[0], returnPercent: "0.13", riskAdjustedPercent: "0.13" },
      { rank: ranks[1], ...figures },
    ]);
    expect(await spread.performance()).toMatchObject(figures);
  });

  test("ranks from the first day, and puts a steady gain above a larger, wilder one", async () => {
    const wild = await hostGame(
      [stockX(100, 110, 99, 108.9, 108.9, 1), named("Y", 100, 102, 104.04, 106.1208, 108.2432, 1)],
      { rankBy: "RISK_ADJUSTED", benchmarkTicker: "x" },
    );
    const [steady, idle] = [await wild.join(), await wild.join()];
    succeeded(await wild.trade("BUY", 1000, "X"));
    succeeded(await steady.trade("BUY", 1000, "Y"));
    expect((await boardOf(wild)).own).toMatchObject({ riskAdjustedPercent: "0.00" });
    await wild.clock({ advance: 4 });
    // A day earlier they stood at 5.33% and 6.12%.
    expect(await rowsOf(wild, [steady, wild, idle])).toMatchObject([
      { rank: 1, previousRank: 1, returnPercent: "8.24", riskAdjustedPercent: "8.24" },
      { rank: 2, previousRank: 2, returnPercent: "8.90", riskAdjustedPercent: "5.87" },
      { rank: 3, previousRank: 3, riskAdjustedPercent: "0.00", traded: false },
    ]);
    expect((await boardOf(wild)).benchmark).toMatchObject({
      riskAdjustedPercent: "5.87",
      playersAbove: 2,
    });
  });

  test("is 0 for cash that earns interest: for a latecomer, with added cash, and at the end", async () => {
    // On so little cash a month's rounding alone would show.
    const rules = { rankBy: "RISK_ADJUSTED", cashRatePercent: "36.5", startingCash: "7" };
    const host = await hostGame([flat(75)], rules);
    const helped = await host.join();
    await host.clock({ to: "2020-01-20" });
    const late = await host.join();
    await adjustCash(host, helped, "ADD", "1000");
    for (const to of ["2020-01-31", "2020-02-01", "2020-02-20", "2020-03-15"]) {
      await host.clock({ to });
      expect((await boardOf(host)).content.map((row) => row.riskAdjustedPercent)).toEqual([
        "0.00",
        "0.00",
        "0.00",
      ]);
    }
    // 0.21 for January, 0.20 for February and 0.11 for 15 days of March.
    expect(await host.performance()).toMatchObject({
      returnPercent: "7.43",
      riskAdjustedPercent: "0.00",
    });
    expect((await late.performance()).riskAdjustedPercent).toBe("0.00");
    // A stock that stands still falls behind cash: by 1 − 7 / 7.52, and a little for the monthly steps.
    const { benchmark } = await boardOf(host);
    expect(Number(benchmark?.riskAdjustedPercent)).toBeCloseTo(-7.1, 1);
  });
});

test.each(["RETURN", "SHARPE", "RISK_ADJUSTED"])("by %s, the bust rank last", async (rankBy) => {
  const bust = await hostGame([stockX(100, 45, 45, 45, 45), named("Y", 100, 100, 100, 10, 10)], {
    allowMargin: true,
    rankBy,
  });
  const owing = await bust.join();
  succeeded(await bust.trade("BUY", 2000, "X"));
  succeeded(await owing.trade("BUY", 2000, "Y"));
  await bust.clock({ advance: 3 });
  // The second has lost more, but its shares are yet to be sold.
  expect(await rowsOf(bust, [bust, owing])).toMatchObject([
    { rank: 2, bust: true, returnPercent: "-110.00" },
    { rank: 1, bust: false, returnPercent: "-180.00" },
  ]);
  expect((await bust.performance()).riskAdjustedPercent).toBe("-100.00");
});

test.each(["RETURN", "RISK_ADJUSTED"])(
  "by %s, a rise or fall is from the close before, whatever has happened since",
  async (rankBy) => {
    const first = await hostGame(
      [stockX(100, 110, "45,45,45,45,1,0,2", 45), named("Y", 100, 105, 120, 120)],
      { rankBy },
    );
    const [second, idle] = [await first.join(), await first.join()];
    succeeded(await first.trade("BUY", 1000, "X"));
    succeeded(await second.trade("BUY", 1000, "Y"));
    await first.clock({ advance: 1 });
    expect((await boardOf(first)).content.map((row) => row.previousRank)).toEqual([
      null,
      null,
      null,
    ]);
    await first.clock({ advance: 1 });
    succeeded(await first.trade("SELL", 2000, "X"));
    await adjustCash(first, second, "ADD", "500000");
    const late = await first.join();
    expect(await rowsOf(first, [first, second, idle, late])).toMatchObject([
      { rank: 4, previousRank: 1 },
      { rank: 1, previousRank: 2 },
      { rank: 2, previousRank: 3 },
      { rank: 2, previousRank: null },
    ]);
  },
);

describe("the benchmark", () => {
  // A dividend of 10 buys 1/9 of a share at 90, and a split then doubles the shares.
  const paying = stockX(100, "90,90,90,90,1,10,1", "54,54,54,54,1,0,2", 54);
  const index = named("^GSPC", 100, 101, 102, 103);

  test.each([
    ["a chosen stock", [paying, index], "X", "20.00", true],
    ["the basket", [paying, named("Y", 5, 5, 5, 5)], null, "10.00", true],
    ["a price index", [paying, index], null, "2.00", false],
    ["the DAX", [paying, index, named("^GDAXI", 10, 10, 11, 11)], "^GDAXI", "10.00", true],
  ])("as %s", async (name, sources, benchmarkTicker, returnPercent, withDividends) => {
    const host = await hostGame(sources, { benchmarkTicker });
    const figures = { returnPercent, withDividends };
    await host.clock({ advance: 1 });
    await boardOf(host);
    await host.clock({ advance: 1 });
    expect((await boardOf(host)).benchmark).toMatchObject(figures);
    if (name !== "the basket") expect((await host.performance()).benchmark).toMatchObject(figures);
    await host.clock({ advance: 1 });
    const debrief = succeeded(await host.client.get(`/portfolios/${host.portfolioId}/debrief`));
    expect(debrief.benchmark.withDividends).toBe(withDividends);
  });

  test("must have a price at the start, and cannot be chosen in a blind game", async () => {
    const host = await signUp();
    const later = { ticker: "NEW", rows: ["2020-01-03,5", "2020-01-04,5"] };
    const replay = { feed: "REPLAY", datasetId: await createDataset(host, paying, later) };
    for (const [settings, reason] of [
      [{ ...replay, benchmarkTicker: "NONE" }, "no price for NONE"],
      [{ ...replay, benchmarkTicker: "NEW" }, "no price for NEW"],
      [{ ...replay, benchmarkTicker: "X", blind: true }, "blind game"],
      [{ feed: "SIMULATED", benchmarkTicker: "NONE" }, "no price for NONE"],
    ] as const) {
      const form = { name: "Lesson", currency: "USD", startingCash: "1000", ...settings };
      const { status, body } = await host.post("/games", form);
      expect([status, body.fields]).toMatchObject([400, [{ field: "benchmarkTicker" }]]);
      expect(body.fields[0].message).toContain(reason);
    }
    const { game } = await hostGameAs(host, { feed: "SIMULATED", benchmarkTicker: "ko" });
    expect(game.benchmarkId).toBe("KO");
  });

  test("can be a fund of a game's own economy, and stays so in a copy", async () => {
    const settings = { feed: "REPLAY", newEconomy: {}, benchmarkTicker: "PAPERF" };
    const { client, game } = await hostGameAs(await signUp(), settings);
    const copy = succeeded(await client.post(`/games/${game.id}/copies`, { name: "Again" }));
    expect([game.benchmarkId, copy.benchmarkId]).toEqual(["PAPERF", "PAPERF"]);
  });
});
