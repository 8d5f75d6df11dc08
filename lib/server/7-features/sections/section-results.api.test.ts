import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { joinSections, place } from "@/test/sections";
import { hostTeams } from "@/test/teams";

const read = async ({ client }, path) => succeeded(await client.get(path));
const idsOf = (...players) => players.map(({ client }) => client.id);
const userIds = (rows) => rows.map(({ userId }) => userId);

describe("two sections, after X has gone from 100 to 90 and to 110", () => {
  let host, games, ann, ben, cleo, dan, eve;
  beforeAll(async () => {
    host = await hostGame([stockX(100, 90, 110)], { hostPlays: false });
    games = `/games/${host.game.id}`;
    [ann, ben, cleo, dan, eve] = await joinSections(host, "4a", "3b", "4a", "3b", null);
    // Each 100 shares end 1 % up, so the game ranks them as they are named.
    for (const [at, player] of [ann, ben, cleo, dan, eve].entries())
      succeeded(await player.trade("BUY", 500 - 100 * at, "X"));
    await host.clock({ advance: 2 });
  });

  test("a section has ranks, moves and a winner of its own, and the game's stay", async () => {
    const board = await read(dan, `${games}/leaderboard?section=3B`);
    expect(board).toMatchObject({
      content: [
        { userId: ben.client.id, rank: 1, previousRank: 2, returnPercent: "4.00" },
        { userId: dan.client.id, rank: 2, previousRank: 1, returnPercent: "2.00" },
      ],
      page: { totalElements: 2 },
      own: { rank: 2 },
      outcome: { winners: [{ userId: ben.client.id }], traderCount: 2 },
    });
    const whole = await read(dan, `${games}/leaderboard`);
    expect(whole).toMatchObject({ own: { rank: 4, previousRank: 2 }, page: { totalElements: 5 } });
  });

  test("a player is refused another section, in the same words as one that does not exist", async () => {
    const paths = ["leaderboard", "debrief"].map((name) => `${games}/${name}?`);
    for (const path of [...paths, `/actions/transactions?game=${host.game.id}&`])
      for (const [{ client }, section] of [
        [ben, "4a"],
        [ben, "9z"],
        [eve, "3b"],
      ]) {
        const { status, body } = await client.get(`${path}section=${section}`);
        expect([status, body.i18nKey], path).toEqual([403, "error.api.section.not.yours"]);
      }
  });

  test("a host's files hold the section alone", async () => {
    const wanted = idsOf(ann, cleo).sort();
    const everybody = idsOf(ann, ben, cleo, dan, eve);
    for (const file of ["leaderboard.csv", "equity"]) {
      const text = String((await host.client.get(`${games}/${file}?section=4a`)).bytes);
      expect(everybody.filter((id) => text.includes(id)).sort(), file).toEqual(wanted);
    }
    const trades = await read(host, `/actions/transactions?game=${host.game.id}&user=*&section=4a`);
    expect(userIds(trades.content).sort()).toEqual(wanted);
    expect((await host.client.get("/actions/transactions?section=4a")).status).toBe(400);
  });

  test("a section that nobody is in is empty", async () => {
    expect((await read(host, `${games}/leaderboard?section=9z`)).content).toEqual([]);
    expect(await read(host, `${games}/debrief?section=9z`)).toMatchObject({
      playerCount: 0,
      players: [],
    });
  });

  test("the debrief counts the section alone, and follows a move at once", async () => {
    const debrief = (query) => read(host, `${games}/debrief${query}`);
    expect(await debrief("")).toMatchObject({ playerCount: 5, medians: { returnPercent: "3.00" } });
    // The median of 5 % and 3 %.
    expect(await debrief("?section=4a")).toMatchObject({
      playerCount: 2,
      medians: { returnPercent: "4.00" },
      players: [
        { rank: 1, userId: ann.client.id },
        { rank: 2, userId: cleo.client.id },
      ],
    });
    succeeded(await place(host, "4a", eve));
    onTestFinished(() => place(host, null, eve));
    expect(userIds((await debrief("?section=4a")).players)).toEqual(idsOf(ann, cleo, eve));
    expect((await read(eve, `${games}/leaderboard?section=4a`)).own.rank).toBe(3);
    expect(userIds((await read(eve, `${games}/debrief?section=4a`)).players)).toEqual(idsOf(eve));
  });
});

test("a new day pushes the reader's own section, and no other", async () => {
  const host = await hostGame([stockX(100, 110, 120)]);
  const [ann] = await joinSections(host, "3b", "4a");
  const [own, other] = ["3b", "4a"].map(
    (name) => `/api/games/${host.game.id}/leaderboard?section=${name}`,
  );
  const query = new URLSearchParams([
    ["game", host.game.id],
    ["view", own],
    ["view", other],
  ]);
  const stream = await openStream(ann.client, query);
  onTestFinished(stream.close);
  await stream.next("clock");
  await host.clock({ advance: 1 });
  const { answers } = await stream.next("views");
  expect(answers).toEqual({ [own]: await read(ann, own), [other]: null });
  expect(userIds(answers[own].content)).toEqual(idsOf(ann));
});

test("a team is in the section of each of its members, with its trades", async () => {
  const host = await hostTeams([2, 1]);
  const [mixed, plain] = host.teams;
  succeeded(await place(host, "3b", mixed.players[0], plain.players[0]));
  succeeded(await place(host, "4a", mixed.players[1]));
  for (const { players } of host.teams) succeeded(await players[0].trade("BUY", 1, "X"));
  const board = (section) => read(host, `/games/${host.game.id}/leaderboard?section=${section}`);
  const names = async (section) => (await board(section)).content.map(({ team }) => team.name);
  expect([await names("3b"), await names("4a")]).toEqual([["Team 1", "Team 2"], ["Team 1"]]);
  const trades = await read(host, `/actions/transactions?game=${host.game.id}&user=*&section=4a`);
  expect(trades.content).toMatchObject([{ portfolioId: mixed.portfolioId }]);
});

test("the savers' debrief spreads the section's wealth alone", async () => {
  const host = await hostGame([stockX(10, 10, 10)], { income: 100, hostPlays: false });
  const players = await joinSections(host, "3b", "3b", "4a");
  for (const [at, { client }] of players.entries()) {
    const gift = { type: "ADD", amount: 1000 * (at + 1) };
    succeeded(await host.client.post(`/games/${host.game.id}/members/${client.id}/cash`, gift));
  }
  const debrief = await read(host, `/games/${host.game.id}/life-debrief?section=3b`);
  expect(debrief).toMatchObject({
    playerCount: 2,
    spread: { lowest: "101000.00", median: "101500.00", highest: "102000.00" },
  });
  const empty = await read(host, `/games/${host.game.id}/life-debrief?section=9z`);
  expect(empty).toMatchObject({ playerCount: 0, spread: null });
});

test("the reveal of an economy ranks and adds up the section alone", async () => {
  const host = await hostEconomy({ seed: "sections", period: "MONTH" }, { hostPlays: false });
  const [trader, idler] = await joinSections(host, "3b", "4a");
  succeeded(await trader.trade("BUY", 10, (await host.stocks())[0].id));
  await host.clock({ advance: 3 });
  const hindsight = (query) => read(host, `/games/${host.game.id}/hindsight${query}`);
  const [whole, traded, idle] = [
    await hindsight(""),
    await hindsight("?section=3b"),
    await hindsight("?section=4a"),
  ];
  expect(idle).toMatchObject({
    players: [{ userId: idler.client.id, returnRank: 1 }],
    sources: { luck: "0.00" },
  });
  expect(traded.sources.luck).toBe(whole.sources.luck);
  expect(Number(traded.sources.luck)).not.toBe(0);
  expect((await hindsight("?section=9z")).players).toEqual([]);
});
