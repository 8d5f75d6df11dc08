import { expect, test } from "vitest";
import { hostEconomy } from "@/test/economy-game";
import { signUp, succeeded } from "@/test/player";
import { hostTeams } from "@/test/teams";

const read = async ({ client }, path) => succeeded(await client.get(path));
const remove = async (host, { client }) =>
  succeeded(await host.client.delete(`/games/${host.game.id}/members/${client.id}`));
const memberIdsOf = (row) => row.team.members.map(({ userId }) => userId);

test("the leaderboard has a row for each team with members, which all of them own", async () => {
  const host = await hostTeams([2, 1, 0, 0]);
  const [[captain, mate], [rival]] = host.teams.map(({ players }) => players);
  const board = (reader) => read(reader, `/games/${host.game.id}/leaderboard`);
  // X goes 10, 11, 12. Team 1 gains 1,000 a day; Team 2 buys a day later and gains 5,000.
  succeeded(await mate.trade("BUY", 1000, "X"));
  await host.clock({ advance: 1 });
  succeeded(await rival.trade("BUY", 5000, "X"));
  await host.clock({ advance: 1 });
  const { content, own } = await board(mate);
  expect(content).toMatchObject([
    { fullName: "Team 2", rank: 1, previousRank: 2, equity: "105000.00", portfolioId: null },
    {
      fullName: "Team 1",
      rank: 2,
      previousRank: 1,
      equity: "102000.00",
      userId: captain.client.id,
    },
  ]);
  expect(own).toMatchObject({ portfolioId: mate.portfolioId, team: { id: host.teams[0].id } });
  expect(memberIdsOf(own)).toEqual([captain.client.id, mate.client.id]);
  expect((await board({ client: await host.newPlayer() })).own).toBeNull();
  expect((await read(mate, `/users/${mate.client.id}/profile`)).games.at(-1)).toMatchObject({
    rank: 2,
    playerCount: 2,
    team: { name: "Team 1" },
  });
  const file = await host.client.get(`/games/${host.game.id}/equity?fd=2020-01-03`);
  expect(String(file.bytes)).toContain(`2020-01-03,${captain.client.id},Team 1,USD,102000.00`);

  succeeded(await mate.client.patch("/users/me", { fullName: "Renamed" }));
  expect((await board(captain)).own.team.members[1].fullName).toBe("Renamed");
  await remove(host, captain);
  await remove(host, rival);
  succeeded(await host.client.post(`/games/${host.game.id}/end`));
  const last = await board(mate);
  expect(last.content).toMatchObject([{ fullName: "Team 1", rank: 1, userId: mate.client.id }]);
  expect(last.outcome.winners.map(memberIdsOf)).toEqual([[mate.client.id]]);
});

test("a debrief names each decision's maker, and shows reasons to their team alone", async () => {
  const host = await hostTeams([2, 1], { showHoldings: true });
  const [[captain, mate], [rival]] = host.teams.map(({ players }) => players);
  succeeded(await captain.trade("BUY", 10, "X"));
  succeeded(await mate.trade("SELL", 4, "X"));
  await host.clock({ advance: 2 });
  const path = `/portfolios/${mate.portfolioId}/debrief`;
  const classRows = async (reader) =>
    (await read(reader, `/games/${host.game.id}/debrief`)).players;
  expect(await read(mate, path)).toMatchObject({
    fullName: "Team 1",
    best: [{ gain: "20.00", maker: { userId: captain.client.id } }],
    worst: [{ gain: "-8.00", maker: { userId: mate.client.id } }],
  });
  expect(await classRows(mate)).toMatchObject([
    { rank: 1, fullName: "Team 1", best: { maker: { userId: captain.client.id } } },
    { rank: 2, fullName: "Team 2", links: [] },
  ]);
  expect((await classRows(rival))[0]).toMatchObject({ best: null, worst: null });

  await remove(host, captain);
  succeeded(await mate.client.patch("/users/me", { fullName: "Renamed" }));
  expect(await read(mate, path)).toMatchObject({
    userId: mate.client.id,
    best: [{ maker: null }],
    worst: [{ maker: { fullName: "Renamed" } }],
  });
  await remove(host, mate);
  expect(await read(host, path)).toMatchObject({ userId: "", team: { members: [] } });
});

test("a new name, a new captain and a move show at once, and an emptied team returns with its money", async () => {
  const host = await hostTeams([2, 1]);
  const [first, second] = host.teams;
  const [[, mate], [rival]] = [first.players, second.players];
  const board = (reader) => read(reader, `/games/${host.game.id}/leaderboard`);
  const move = async ({ client }, team) =>
    succeeded(await host.client.post(`/teams/${team.id}/members`, { userId: client.id }));
  await board(host);
  succeeded(await host.client.patch(`/teams/${first.id}`, { name: "Zebras" }));
  expect((await board(host)).content.map(({ fullName }) => fullName)).toEqual(["Team 2", "Zebras"]);
  succeeded(await host.client.patch(`/teams/${first.id}`, { captainId: mate.client.id }));
  expect((await board(mate)).own.userId).toBe(mate.client.id);
  succeeded(await rival.trade("BUY", 100, "X"));
  await move(rival, first);
  await host.clock({ advance: 1 });
  expect(await board(rival)).toMatchObject({
    content: [{ fullName: "Zebras" }],
    own: { fullName: "Zebras" },
  });
  await move(mate, second);
  expect((await board(mate)).own).toMatchObject({ fullName: "Team 2", equity: "100100.00" });
});

test("hindsight and the debriefs of an income go by team", async () => {
  const rules = { teamSize: 2, hostPlays: false, income: "300", allowFractions: true };
  const host = await hostEconomy({ seed: "teams", period: "MONTH", years: 10 }, rules);
  const { id, joinCode } = host.game;
  const clients = [await signUp(), await signUp()];
  for (const client of clients) succeeded(await client.post(`/games/${id}/members`, { joinCode }));
  const form = { name: "Owls", memberIds: clients.map((client) => client.id) };
  const { portfolioId } = succeeded(await host.client.post(`/games/${id}/teams`, form));
  await host.clock({ advance: 3 });
  succeeded(await host.client.post(`/games/${id}/end`));
  const mate = { client: clients[1] };
  const row = { userId: clients[0].id, fullName: "Owls", team: { name: "Owls" } };
  expect((await read(mate, `/games/${id}/hindsight`)).players).toMatchObject([row]);
  expect((await read(mate, `/games/${id}/life-debrief`)).players).toMatchObject([
    { ...row, rank: 1 },
  ]);
  expect(await read(mate, `/portfolios/${portfolioId}/life-debrief`)).toMatchObject(row);
});

test.each([false, true])(
  "with showHoldings %s, only teammates see the trades of one who shares none",
  async (showHoldings) => {
    const host = await hostTeams([2, 1], { showHoldings });
    const [[captain, shy], [rival]] = host.teams.map(({ players }) => players);
    succeeded(await shy.client.patch("/users/me", { shareTrades: false }));
    for (const player of [captain, shy]) succeeded(await player.trade("BUY", 1, "X"));
    const feedOf = async (reader) =>
      (await read(reader, `/users/feed?game=${host.game.id}`)).content.map(({ userId, team }) => [
        userId,
        team.name,
      ]);
    const [shared, unshared] = [captain, shy].map(({ client }) => [client.id, "Team 1"]);
    for (const member of [captain, shy]) expect(await feedOf(member)).toEqual([unshared, shared]);
    expect(await feedOf(rival)).toEqual(showHoldings ? [shared] : []);
  },
);

test("the graph finds a team's portfolio by its captain, and a trade by its maker", async () => {
  const host = await hostTeams([2]);
  const [captain, mate] = host.teams[0].players;
  const trade = {
    "@type": "transaction",
    type: "BUY",
    ticker: "X",
    quantity: 1,
    gameId: host.game.id,
  };
  succeeded(await mate.client.post("/data", { "@list": [trade] }));
  const find = async (type, userId) => {
    const path = `$.${type}[?(@.userId == '${userId}' && @.gameId == '${host.game.id}')]`;
    return (await read(host, `/data?like=${encodeURIComponent(path)}`))["@list"];
  };
  expect(await find("portfolio", captain.client.id)).toHaveLength(1);
  expect(await find("transaction", captain.client.id)).toEqual([]);
  for (const type of ["order", "transaction"])
    expect(await find(type, mate.client.id)).toHaveLength(1);
  await remove(host, mate);
  const [{ "@id": id }] = await find("transaction", "");
  const graph = await read(host, `/data?id=${encodeURIComponent(id)}`);
  expect({ ...graph["@list"][0], ...graph["@context"][id] }.user).toBeNull();
});
