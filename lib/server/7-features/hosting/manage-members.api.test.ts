import { describe, expect, test } from "vitest";
import { admin, signUp, succeeded } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";

async function lesson(prices, settings = {}) {
  const host = await hostGame([stockX(...prices)], settings);
  const player = await host.join();
  const path = `/games/${host.game.id}`;
  const member = `${path}/members/${player.client.id}`;
  const cash = (type, amount, reason?) =>
    host.client.post(`${member}/cash`, { type, amount, reason });
  return { host, player, path, member, cash };
}

describe("adjusted cash", () => {
  test("is recorded, and is no gain", async () => {
    const { player, cash } = await lesson([1, 1], { startingCash: 10_000 });
    succeeded(await cash("ADD", 1000, "Homework"));
    expect(await player.portfolio()).toMatchObject({
      equity: "11000.00",
      adjustedCash: "1000.00",
      profit: "0.00",
      returnPercent: "0.00",
    });
    expect((await player.performance()).returnPercent).toBe("0.00");
    expect(
      (await player.statement()).map(({ description, amount }) => [description, amount]),
    ).toEqual([
      ["Starting cash", "10000.00"],
      ["Cash added by the host: Homework", "1000.00"],
    ]);
  });

  test("leaves the return time-weighted, also once an earlier trade is deleted", async () => {
    const { host, player, cash } = await lesson([100, 110, 99, 99], { startingCash: 1000 });
    const first = succeeded(await player.trade("BUY", 10, "X"));
    await host.clock({ advance: 1 });
    succeeded(await cash("ADD", 1100));
    succeeded(await player.trade("BUY", 10, "X"));
    await host.clock({ advance: 1 });
    const returns = async () => [
      (await player.portfolio()).returnPercent,
      (await player.performance()).returnPercent,
    ];
    // Up 10%, then down 10%.
    expect(await returns()).toEqual(["-1.00", "-1.00"]);
    expect((await player.portfolio()).profit).toBe("-120.00");
    succeeded(await (await admin()).delete(`/actions/transactions/${first.id}`));
    // Flat, then 110 lost of 2,100.
    expect(await returns()).toEqual(["-5.24", "-5.24"]);
  });

  test("comes only out of free cash, and never leaves nothing", async () => {
    const { host, player, cash } = await lesson([100, 200, 200], { startingCash: 1000 });
    expect((await cash("REMOVE", 1000)).body.i18nKey).toBe("error.api.game.cash.no.equity");
    succeeded(await player.trade("BUY", 5, "X"));
    await player.order({ type: "BUY", kind: "LIMIT", ticker: "X", limitPrice: 50, quantity: 2 });
    expect((await cash("REMOVE", "400.01")).body.error).toMatch("At most $400.00");
    for (const amount of [0, -1, "0.001", "1e400"])
      expect((await cash("ADD", amount)).status).toBe(400);
    await host.clock({ advance: 1 });
    const sale = succeeded(await player.trade("SELL", 4, "X"));
    succeeded(await cash("REMOVE", 1200));
    expect(await player.portfolio()).toMatchObject({ equity: "300.00", returnPercent: "50.00" });
    // Without the sale there would not have been 1,200 to remove.
    expect((await (await admin()).delete(`/actions/transactions/${sale.id}`)).status).toBe(409);
  });
});

test("a co-host runs the game, but cannot delete it, choose hosts or remove the host", async () => {
  const { host, player, path, member } = await lesson([1, 2, 3, 4]);
  const other = await host.join();
  expect(succeeded(await host.client.patch(member, { role: "CO_HOST" })).role).toBe("CO_HOST");
  const coHost = player.client;
  expect((await coHost.post(`${path}/clock`, { advance: 1 })).status).toBe(200);
  expect((await coHost.get(`/portfolios/${other.portfolioId}/ledger`)).status).toBe(200);
  for (const refused of [
    await coHost.delete(path),
    await coHost.patch(`${path}/members/${other.client.id}`, { role: "CO_HOST" }),
    await coHost.delete(`${path}/members/${host.client.id}`),
  ]) {
    expect(refused.body.i18nKey).toBe("error.api.game.owner.required");
  }
  succeeded(await host.client.patch(member, { role: "PLAYER" }));
  expect((await coHost.post(`${path}/clock`, { advance: 1 })).status).toBe(403);
  succeeded(await host.client.patch(member, { role: "CO_HOST" }));
  succeeded(await host.client.delete(member));
  expect((await coHost.post(`${path}/clock`, { advance: 1 })).status).toBe(404);
});

test("one's own code does not clear the count of wrong ones", async () => {
  const { client, game } = await hostGame([]);
  const statuses = [];
  for (let guess = 0; guess < 12; guess++) {
    statuses.push((await client.post("/games/join", { joinCode: "WRONG" })).status);
    await client.post("/games/join", { joinCode: game.joinCode });
  }
  expect([statuses[0], statuses.at(-1)]).toEqual([404, 429]);
});

test("a pupil joins only a teacher's game, hosts none, and cannot delete their account", async () => {
  const [school, stranger] = [await hostGame([]), await hostGame([])];
  const [pupil] = await enrolPupils(school.client, school.game.id, ["Ana Silva"]);
  const form = { name: "Mine", feed: "SIMULATED", currency: "USD", startingCash: 1 };
  const join = () => pupil.post("/games/join", { joinCode: stranger.game.joinCode });
  for (const refused of [
    await join(),
    await pupil.post("/games", form),
    await pupil.delete("/users/me"),
  ]) {
    expect(refused.status).toBe(403);
  }
  await makeTeacher(stranger.client);
  expect((await join()).status).toBe(201);
});

test("a removed player cannot come back alone, and their ledger is kept", async () => {
  const { host, player, path, member } = await lesson([100, 50, 50]);
  succeeded(await player.trade("BUY", 1, "X"));
  const order = succeeded(
    await player.order({ type: "BUY", kind: "LIMIT", ticker: "X", limitPrice: 60, quantity: 1 }),
  );
  expect((await host.client.delete(member)).status).toBe(204);
  await host.clock({ advance: 1 });
  expect((await player.client.get(path)).status).toBe(404);
  expect((await player.trade("SELL", 1, "X")).status).toBe(409);
  expect((await player.client.post("/games/join", { joinCode: host.game.joinCode })).status).toBe(
    403,
  );
  expect((await player.client.get(`/orders/${order.id}`)).body.reasonCode).toBe("PLAYER_REMOVED");
  expect(await player.portfolio()).toMatchObject({ equity: "100000.00", closeDate: "2020-01-01" });
  expect((await host.client.get(`${path}/members`)).body.content).toMatchObject([{ role: "HOST" }]);
});

test("a host who stops playing goes on hosting, and may join again", async () => {
  const { host, path } = await lesson([1, 2, 3]);
  succeeded(await host.client.delete(`${path}/members/me`));
  expect((await host.client.get("/games")).body.content[0]).toMatchObject({
    id: host.game.id,
    portfolioId: null,
  });
  expect((await host.clock({ advance: 1 })).date).toBe("2020-01-02");
  expect((await host.client.post(`${path}/members`, {})).status).toBe(201);
});

test("an ended game is frozen, and its copy starts afresh under the same rules", async () => {
  const rules = { commission: "1.5", maxPositionPercent: "40", rankBy: "SHARPE", allowShort: true };
  const { host, player, path, member, cash } = await lesson([1, 2, 3, 4], {
    ...rules,
    startDate: "2020-01-02",
  });
  const { id } = succeeded(await player.trade("BUY", 1, "X"));
  await host.clock({ advance: 1 });
  expect(succeeded(await host.client.post(`${path}/end`)).clock).toMatchObject({
    date: "2020-01-03",
    ended: true,
  });
  for (const refused of [
    await player.trade("BUY", 1, "X"),
    await cash("ADD", 1),
    await (await admin()).delete(`/actions/transactions/${id}`),
    await host.client.delete(member),
    await host.client.post(`${path}/clock`, { running: true }),
    await host.client.post(`${path}/end`),
  ]) {
    expect(refused.body.i18nKey).toBe("error.api.game.ended");
  }
  const copy = succeeded(await host.client.post(`${path}/copies`, { name: "Again" }));
  expect(copy).toMatchObject({
    ...rules,
    name: "Again",
    playerCount: 1,
    endDate: "2020-01-04",
    clock: { date: "2020-01-02", ended: false },
  });
  expect(copy.joinCode).not.toBe(host.game.joinCode);
});

test("a host who does not play is not ranked, in a copy either, and can join later", async () => {
  const host = await signUp();
  const settings = { name: "10B", feed: "SIMULATED", currency: "USD", startingCash: 1000 };
  const game = succeeded(await host.post("/games", { ...settings, hostPlays: false }));
  const path = `/games/${game.id}`;
  expect(game).toMatchObject({ portfolioId: null, playerCount: 0 });
  expect(succeeded(await host.get(`${path}/leaderboard`)).content).toEqual([]);
  expect(succeeded(await host.post(`${path}/copies`, { name: "10C" })).portfolioId).toBeNull();

  expect(game.links.map(({ rel }) => rel)).toContain("join");
  succeeded(await host.post(`${path}/members`, {}));
  expect(succeeded(await host.post(`${path}/copies`, { name: "10D" })).playerCount).toBe(1);
});
