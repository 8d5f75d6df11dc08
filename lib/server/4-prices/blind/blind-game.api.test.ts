import { describe, expect, test } from "vitest";
import { getRevealContract } from "@/lib/contract/reveal";
import { createDataset, importInto } from "@/test/datasets";
import { signUp, succeeded } from "@/test/player";
import { hostGame } from "@/test/replay";
import { sql } from "@/test/sql";

const rows = (...prices) => prices.map((price, at) => `2008-09-${15 + at},${price}`);
const APPLE = {
  ticker: "AAPL",
  rows: rows(900, "880,880,880,880,1000,9", "450,450,450,450,1000,0,2", 495, 500),
};
const SOURCES = [
  APPLE,
  { ticker: "BARC.L", currency: "GBX", rows: rows(3, 3.3, 2.4) },
  { ticker: "^DJI", rows: rows(11000, 10900, 10800, 10700, 10600) },
  { ticker: "^GSPC", rows: rows(1200, 1210, 1150, 1260, 1250) },
  { rates: ["Date,USD,GBP", "2008-09-15,1.4,0.7", "2008-09-17,1.5,0.6"] },
];
const BLIND = { blind: true, execution: "IMMEDIATE", allowFractions: true };

async function revealOf({ client, game }) {
  const reveal = getRevealContract.response.parse(
    succeeded(await client.get(`/games/${game.id}/reveal`)),
  );
  const masks = Object.fromEntries(reveal.instruments.map((row) => [row.realTicker, row]));
  return { ...reveal, masks };
}
const stocksOf = async (client, game) =>
  succeeded(await client.get(`/products/stocks?game=${game.id}`)).content;

test("returns are the real ones, through a dividend, a split, a series' end and a currency", async () => {
  const lesson = await hostGame(SOURCES, BLIND);
  const { masks } = await revealOf(lesson);
  const read = async (path) => succeeded(await lesson.client.get(`${path}?game=${lesson.game.id}`));
  const pence = Number((await read("/currency-exchanges/GBXUSD")).rate);
  for (const [real, rate] of [
    ["AAPL", 1],
    ["BARC.L", pence],
  ] as const) {
    const { last } = await read(`/products/stocks/${masks[real].ticker}/quote`);
    succeeded(await lesson.trade("BUY", (40_000 / last / rate).toFixed(6), masks[real].ticker));
  }
  await lesson.clock({ advance: 3 });
  // Apple: 9 and two shares at 495, for 900. Barclays: 2.4p at $2.50 a pound, for 3p at $2.
  const equity = 20_000 + (40_000 * (9 + 2 * 495)) / 900 + (40_000 * (2.4 * 2.5)) / (3 * 2);
  expect(Math.abs((await lesson.portfolio()).equity - equity)).toBeLessThan(50);
  expect(lesson.game.benchmarkId).toBe(masks["^GSPC"].ticker);
});

test("the catalogue's knowledge and later imports stay out", async () => {
  const { client, game } = await hostGame(SOURCES, BLIND);
  succeeded(
    await importInto(client, game.datasetId, { ticker: "MSFT", rows: rows(1, 2, 3).slice(1) }),
  );
  succeeded(await client.post(`/games/${game.id}/clock`, { advance: 1 }));
  const hidden = { exchangeId: null, industryId: null };
  expect(await stocksOf(client, game)).toMatchObject([hidden, hidden]);
  expect((await client.get(`/exchanges?game=${game.id}`)).body.content).toEqual([]);
  const members = await client.get(`/products/stocks?game=${game.id}&index=${game.benchmarkId}`);
  expect(members.body.content).toEqual([]);
});

test("the end reveals to players what the host could always see", async () => {
  const lesson = await hostGame(SOURCES, BLIND);
  const { game } = lesson;
  const { client } = await lesson.join();
  const rels = async () => (await client.get(`/games/${game.id}`)).body.links.map(({ rel }) => rel);
  const early = await revealOf(lesson);
  expect(early).toMatchObject({
    datasetName: "History",
    realStartDate: "2008-09-15",
    realEndDate: "2008-09-19",
  });
  expect(Date.parse(game.startDate) - Date.parse("2008-09-15")).toBe(early.dayShift * 86_400_000);
  expect((await client.get(`/games/${game.id}/reveal`)).status).toBe(403);
  expect(await rels()).not.toContain("reveal");

  await lesson.clock({ advance: 1 });
  succeeded(await lesson.client.post(`/games/${game.id}/end`));
  expect(await revealOf({ client, game })).toEqual({ ...early, realEndDate: "2008-09-16" });
  expect(await rels()).toContain("reveal");
  const apple = (await stocksOf(client, game)).find(({ id }) => id === early.masks.AAPL.ticker);
  expect(apple.name).toMatch(/^Apple.* \(AAPL\)$/);
  expect(apple.dailyLatestValue / Number(early.masks.AAPL.priceFactor) / 880).toBeCloseTo(1, 3);
  expect((await (await signUp()).get(`/games/${game.id}/reveal`)).status).toBe(404);
});

test("a plain replay has nothing to reveal", async () => {
  const { client, game } = await hostGame([APPLE]);
  const { body } = await client.get(`/games/${game.id}/reveal`);
  expect(body.i18nKey).toBe("error.api.game.not.blind");
});

test("a copy plays the same days in a new disguise", async () => {
  const lesson = await hostGame(SOURCES, BLIND);
  const { client } = lesson;
  const game = succeeded(await client.post(`/games/${lesson.game.id}/copies`, { name: "Again" }));
  const [first, second] = [await revealOf(lesson), await revealOf({ client, game })];
  expect(second).toMatchObject({ realStartDate: "2008-09-15", realEndDate: "2008-09-19" });
  expect(second.masks.AAPL).not.toEqual(first.masks.AAPL);
});

describe("published datasets", () => {
  test("stay with a host of two classes, and all leave a player, even a removed one", async () => {
    const [owner, teacher, player] = await Promise.all([signUp(), signUp(), signUp()]);
    const ids = [await createDataset(owner, APPLE), await createDataset(owner, APPLE)];
    await sql(`UPDATE "Dataset" SET published = true WHERE id = ANY($1)`, [ids]);
    ids.push(await createDataset(player, APPLE));
    const seenBy = (client) =>
      Promise.all(ids.map(async (id) => (await client.get(`/datasets/${id}`)).status));
    const form = { name: "A", feed: "REPLAY", currency: "USD", startingCash: "1", blind: true };
    const host = async () =>
      succeeded(await teacher.post("/games", { ...form, datasetId: ids[0] }));
    const [game, other] = [await host(), await host()];
    const member = `/games/${game.id}/members/${player.id}`;

    succeeded(await player.post(`/games/${game.id}/members`, { joinCode: game.joinCode }));
    expect(await seenBy(teacher)).toEqual([200, 200, 404]);
    expect(await seenBy(player)).toEqual([404, 404, 200]);
    succeeded(await teacher.patch(member, { role: "CO_HOST" }));
    expect(await seenBy(player)).toEqual([200, 200, 200]);
    succeeded(await teacher.patch(member, { role: "PLAYER" }));
    succeeded(await teacher.delete(member));
    expect(await seenBy(player)).toEqual([404, 404, 200]);
    succeeded(await teacher.post(`/games/${game.id}/end`));
    expect(await seenBy(player)).toEqual([200, 200, 200]);

    for (const { id } of [game, other]) await teacher.delete(`/games/${id}`);
    for (const id of ids.slice(0, 2)) await owner.delete(`/datasets/${id}`);
  });
});
