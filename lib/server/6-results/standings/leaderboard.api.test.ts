import { expect, test } from "vitest";
import { getLeaderboardContract } from "@/lib/contract/leaderboard";
import { signUp, succeeded, visitor } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

async function boardOf({ client }, game, query = "") {
  const board = succeeded(await client.get(`/games/${game.id}/leaderboard${query}`));
  return getLeaderboardContract.response.strict().parse(board);
}

const figuresOf = ({ content }) => content.map((row) => [row.rank, row.equity, row.returnPercent]);

test("dollars, pence and a short are valued in the game's currency", async () => {
  const host = await hostGame(
    [
      stockX(100, 150, 150),
      { ...stockX(500, 600, 600), ticker: "L", currency: "GBX" },
      { ...stockX(2000, 2600, 2600), ticker: "^GSPC" },
      { rates: ["Date,USD,GBP,", "2020-01-02,1.25,0.8,", "2020-01-01,1,0.5,"] },
    ],
    { currency: "EUR", startingCash: 10000, allowShort: true, execution: "IMMEDIATE" },
  );
  const [pence, short] = [await host.join(), await host.join()];
  succeeded(await host.trade("BUY", 10, "X"));
  succeeded(await pence.trade("BUY", 100, "L"));
  succeeded(await short.trade("SHORT", 10, "X"));
  await host.clock({ advance: 1 });
  const board = await boardOf(pence, host.game);
  // 1,000 euros become 1,500 / 1.25 = 1,200 in X, and 600 / 0.8 = 750 in L.
  expect(figuresOf(board)).toEqual([
    [1, "10200.00", "2.00"],
    [2, "9800.00", "-2.00"],
    [3, "9750.00", "-2.50"],
  ]);
  expect(board).toMatchObject({
    date: "2020-01-02",
    maxAgeSeconds: 0,
    content: [{ userId: host.client.id, host: true }, { userId: short.client.id }, { host: false }],
    own: { rank: 3, equity: (await pence.portfolio()).equity },
    // 2,600 / 1.25 over 2,000.
    benchmark: { index: { id: "^GSPC" }, returnPercent: "4.00", playersAbove: 0 },
  });
});

test("figures that read the same share a rank, and every page carries one's own", async () => {
  const host = await hostGame([stockX(1, 2, 2)]);
  const [second, third, last] = [await host.join(), await host.join(), await host.join()];
  await host.trade("BUY", 2000, "X");
  await second.trade("BUY", 1001, "X");
  await third.trade("BUY", 1000, "X");
  await host.clock({ advance: 1 });
  expect((await boardOf(host, host.game)).content.map(({ rank }) => rank)).toEqual([1, 2, 2, 4]);
  expect(await boardOf(last, host.game, "?size=1&page=2")).toMatchObject({
    content: [{ rank: 2, returnPercent: "1.00" }],
    own: { rank: 4, userId: last.client.id },
    page: { totalElements: 4, totalPages: 4 },
  });
  expect((await boardOf(host, host.game, "?sort=rank,desc")).content[0].rank).toBe(4);
});

test("by Sharpe ratio a steady gain beats a larger one, and the idle and the late come last", async () => {
  const days = Array.from({ length: 22 }, (_, day) => day);
  const host = await hostGame(
    [
      stockX(...days.map((day) => (day < 1 ? 100 : 200))),
      { ...stockX(...days.map((day) => [100, 110][day] ?? 121)), ticker: "Y" },
    ],
    { rankBy: "SHARPE", startingCash: 1000 },
  );
  const [steady, idle] = [await host.join(), await host.join()];
  await host.trade("BUY", 10, "X");
  await steady.trade("BUY", 10, "Y");
  await host.clock({ advance: 1 });
  const late = await host.join();
  await late.trade("BUY", 9, "Y");
  await host.clock({ advance: 19 });
  const { content } = await boardOf(host, host.game);
  // With k equal gains in 20 days the ratio is the root of 252 × 19k / (20 × (20 − k)).
  expect(content.map((row) => [row.rank, row.userId, row.sharpeRatio])).toEqual([
    [1, steady.client.id, "5.16"],
    [2, host.client.id, "3.55"],
    [3, late.client.id, null],
    [3, idle.client.id, null],
  ]);
  await host.clock({ advance: 1 });
  for (const player of [host, steady, late]) {
    const { own } = await boardOf(player, host.game);
    expect(own.sharpeRatio).not.toBeNull();
    expect(own.sharpeRatio).toBe((await player.performance()).sharpeRatio);
  }
});

test("untouched cash can rank first, but only those who traded can win", async () => {
  const host = await hostGame([stockX(100, 50, 50)], { startingCash: 1000 });
  const [careful, bold] = [await host.join(), await host.join(), await host.join()];
  succeeded(await careful.trade("BUY", 2, "X"));
  succeeded(await bold.trade("BUY", 10, "X"));
  await host.clock({ advance: 1 });
  expect((await boardOf(host, host.game)).outcome).toBeNull();
  succeeded(await host.client.post(`/games/${host.game.id}/end`));
  const { content, outcome } = await boardOf(host, host.game, "?size=2");
  expect(content).toMatchObject([
    { rank: 1, traded: false },
    { rank: 1, traded: false },
  ]);
  // The benchmark lost 50%. The careful player lost 10%, and the bold one is only level with it.
  expect(outcome).toMatchObject({
    winners: [{ userId: careful.client.id, rank: 3, traded: true }],
    ...{ winnerCount: 1, traderCount: 2, idleAhead: 2, tradersAhead: 1 },
  });
});

test("a game in which nobody traded has no winner", async () => {
  const host = await hostGame([stockX(100, 50, 50)]);
  succeeded(await host.client.post(`/games/${host.game.id}/end`));
  expect((await boardOf(host, host.game)).outcome).toMatchObject({ winners: [], idleAhead: 0 });
});

test("a trade, added cash, a new name and a removal show at once, and the cash is no gain", async () => {
  const host = await hostGame([stockX(100, 110, 110)], { startingCash: 1000, commission: 10 });
  const guest = await host.join();
  const member = `/games/${host.game.id}/members/${guest.client.id}`;
  const ownRow = async () => (await boardOf(guest, host.game)).own;
  expect(await ownRow()).toMatchObject({ rank: 1, equity: "1000.00" });
  await guest.trade("BUY", 5, "X");
  expect(await ownRow()).toMatchObject({ rank: 2, equity: "990.00" });
  succeeded(await host.client.post(`${member}/cash`, { type: "ADD", amount: 990 }));
  expect(await ownRow()).toMatchObject({ rank: 2, equity: "1980.00", returnPercent: "-1.00" });
  succeeded(await guest.client.patch("/users/me", { fullName: "New Name" }));
  expect((await ownRow()).fullName).toBe("New Name");
  succeeded(await host.client.delete(member));
  expect((await boardOf(host, host.game)).content).toMatchObject([{ userId: host.client.id }]);
});

test("a holding with no price for days keeps its value and rank, and is flagged", async () => {
  const host = await hostGame([
    stockX(...Array.from({ length: 20 }, () => 100)),
    { ticker: "GAP", rows: ["2020-01-01,100", "2020-01-02,110", "2020-01-20,50"] },
  ]);
  await host.join();
  await host.trade("BUY", 100, "GAP");
  await host.clock({ advance: 15 });
  expect((await boardOf(host, host.game)).content).toMatchObject([
    { rank: 1, userId: host.client.id, equity: "101000.00", stale: true },
    { rank: 2, stale: false },
  ]);
});

test("with no index the benchmark is a basket, in which a split is no loss", async () => {
  const host = await hostGame([
    stockX(100, "60,60,60,60,1,0,2", 70, 70),
    { ...stockX(10, 9, 8, 8), ticker: "Y" },
  ]);
  await host.clock({ advance: 2 });
  expect((await boardOf(host, host.game)).benchmark).toMatchObject({
    index: null,
    returnPercent: "10.00",
  });
  const { curve } = succeeded(await host.client.get(`/games/${host.game.id}/benchmark`));
  expect(curve.map(({ returnPercent }) => returnPercent)).toEqual(["0.00", "5.00", "10.00"]);
});

test("outsiders see nothing, and players each other's portfolios only where the game shows them", async () => {
  const host = await hostGame([stockX(100, 100)]);
  const guest = await host.join();
  const outsider = await signUp();
  for (const path of ["leaderboard", "benchmark"]) {
    expect((await outsider.get(`/games/${host.game.id}/${path}`)).status).toBe(404);
    expect((await visitor().get(`/games/open/${path}`)).status).toBe(401);
  }
  const opened = async (player) =>
    (await boardOf(player, host.game)).content.flatMap((row) => row.portfolioId ?? []);
  expect(await opened(guest)).toEqual([guest.portfolioId]);
  expect(await opened(host)).toHaveLength(2);
  succeeded(await host.client.patch(`/games/${host.game.id}`, { showHoldings: true }));
  expect(await opened(guest)).toHaveLength(2);
  expect((await outsider.get("/games/open/leaderboard")).status).toBe(200);
  await sql(`UPDATE "User" SET pupil = true WHERE id = $1`, [guest.client.id]);
  expect((await guest.client.get("/games/open/leaderboard")).status).toBe(404);
});

test("an ended game on the wall clock agrees with its portfolios", async () => {
  const host = await hostGame([], { currency: "JPY", startingCash: 10000000 });
  succeeded(await host.trade("BUY", 10, "AAPL"));
  await boardOf(host, host.game);
  succeeded(await host.client.post(`/games/${host.game.id}/end`));
  const { equity, returnPercent } = await host.portfolio();
  expect((await boardOf(host, host.game)).own).toMatchObject({ equity, returnPercent });
});

test("dividends that are due on the wall clock count before they are stored", async () => {
  const host = await hostGame([]);
  succeeded(await host.trade("BUY", 100, "KO"));
  const { equity: before } = await host.portfolio();
  await sql(
    `UPDATE "Portfolio" SET "settledAt" = now() - interval '400 days', "dueAt" = NULL WHERE id = $1`,
    [host.portfolioId],
  );
  const { own } = await boardOf(host, host.game);
  const gain = Number((await host.portfolio()).equity) - Number(before);
  expect(gain).toBeGreaterThan(20);
  // The price moves between the readings, by far less than a year's dividends.
  expect(Math.abs(Number(own.equity) - Number(before) - gain)).toBeLessThan(gain / 2);
});

test("a large game says how old its standings may be, and is exact once it has ended", async () => {
  const host = await hostGame([stockX(100, 110, 110)]);
  await sql(
    `WITH made AS (
       INSERT INTO "User" (id, "lowerId", "passwordHash", language, currency)
       SELECT $2 || n, $2 || n, '', 'EN', 'USD' FROM generate_series(1, 600) n RETURNING id)
     INSERT INTO "Portfolio" (id, "userId", "gameId", currency, "startingCash", "openedAt", "settledAt")
     SELECT made.id, made.id, "gameId", currency, "startingCash", "openedAt", "settledAt"
     FROM made, "Portfolio" p WHERE p.id = $1`,
    [host.portfolioId, host.client.id],
  );
  const board = await boardOf(host, host.game, "?page=60");
  expect(board).toMatchObject({ content: [{ rank: 2 }], own: { rank: 1 } });
  expect(board.maxAgeSeconds).toBeGreaterThan(0);
  await host.trade("BUY", 100, "X");
  await host.clock({ advance: 1 });
  succeeded(await host.client.post(`/games/${host.game.id}/end`));
  expect((await boardOf(host, host.game)).own.equity).toBe("101000.00");
});
