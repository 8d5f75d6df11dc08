import { expect, test } from "vitest";
import { signUp, succeeded } from "@/test/player";
import { makeTeacher, previewRoster } from "@/test/pupils";
import { hostGame, playing } from "@/test/replay";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

const listOf = async ({ client, game }, reader = client) =>
  succeeded(await reader.get(`/games/${game.id}/teams`));
const idsIn = ({ members }) => members.map(({ userId }) => userId);
const relsOf = ({ links }) => links.map(({ rel }) => rel);
const refusalOf = ({ status, body }) => `${status} ${body.i18nKey.replace("error.api.", "")}`;
const faultsOf = ({ status, body }) => [status, ...body.fields.map(({ field }) => field)];

test("a draw deals those without a team evenly, under free names, and leaves the host out", async () => {
  const host = await hostTeams([1], { teamSize: 3, hostPlays: true });
  const players = await Promise.all(Array.from({ length: 7 }, host.newPlayer));
  const draw = (body) => host.client.post(`/games/${host.game.id}/teams/draws`, body);
  expect(faultsOf(await draw({ size: 4 }))).toEqual([400, "size"]);
  // A double press deals nobody twice.
  await Promise.all([draw({}), draw({})]);
  const { content, withoutTeam } = await listOf(host);
  expect(content.map(({ name, memberCount }) => `${name}: ${memberCount}`)).toEqual([
    "Team 1: 1",
    "Team 2: 3",
    "Team 3: 2",
    "Team 4: 2",
  ]);
  expect(content.slice(1).flatMap(idsIn).sort()).toEqual(players.map(({ id }) => id).sort());
  for (const team of content) expect(idsIn(team)).toContain(team.captainId);
  expect(withoutTeam).toMatchObject([{ userId: host.client.id, hosts: true }]);
  expect((await listOf(host, players[0])).withoutTeam).toEqual([]);
});

test("a host's teams keep to the size, to unique names and to the limit", async () => {
  const host = await hostTeams([2, 1], { teamSize: 2 });
  const [full, other] = host.teams;
  const form = (body) => host.client.post(`/games/${host.game.id}/teams`, body);
  const change = (body) => host.client.patch(`/teams/${full.id}`, body);
  const memberIds = [...idsIn(full), ...idsIn(other)];
  expect(faultsOf(await form({ name: "Big", memberIds }))).toEqual([400, "memberIds"]);
  expect(faultsOf(await form({ name: "X", memberIds: [host.client.id] }))).toEqual([400, "memberIds.0"]);
  expect(faultsOf(await form({ name: "TEAM  1" }))).toEqual([400, "name"]);
  expect(faultsOf(await change({ name: "team 2" }))).toEqual([400, "name"]);
  expect(faultsOf(await change({ captainId: memberIds[2] }))).toEqual([400, "captainId"]);
  const changes = { name: "TEAM 1", captainId: memberIds[1] };
  expect(succeeded(await change(changes))).toMatchObject(changes);
  const added = await host.client.post(`/teams/${full.id}/members`, { userId: memberIds[2] });
  expect(refusalOf(added)).toBe("409 team.full");
  const own = await (await host.newPlayer()).post(`/games/${host.game.id}/teams`, { name: "Mine" });
  expect(refusalOf(own)).toBe("403 team.formed.by.host");
  await sql(
    `INSERT INTO "Team" (id, "gameId", name) SELECT $1 || n, $1, 'n' || n FROM generate_series(3, 500) n`,
    [host.game.id],
  );
  expect(refusalOf(await form({ name: "One more" }))).toBe("409 team.too.many");
  succeeded(await host.client.delete(`/games/${host.game.id}`));
});

test("a moved player leaves the money behind, and only a team that never traded is deleted", async () => {
  const host = await hostTeams([2, 1]);
  const [first, second] = host.teams;
  const [mover, mate] = first.players;
  succeeded(await mover.trade("BUY", 3, "X"));
  succeeded(await host.client.post(`/teams/${second.id}/members`, { userId: mover.client.id }));
  expect(await mate.portfolio()).toMatchObject({ cash: "99970.00", userId: mate.client.id });
  expect((await mover.trade("SELL", 3, "X")).status).toBe(404);
  const members = await host.client.get(`/games/${host.game.id}/members.csv`);
  expect(String(members.bytes)).toMatch(new RegExp(`${mover.client.id}.*Team 2`));
  expect(refusalOf(await host.client.delete(`/teams/${first.id}`))).toBe("409 team.started.stays");
  succeeded(await host.client.delete(`/teams/${second.id}`));
  succeeded(await host.client.delete(`/teams/${first.id}/members/${mate.client.id}`));
  const { content, withoutTeam } = await listOf(host);
  expect([content.map(idsIn), withoutTeam.length]).toEqual([[[]], 3]);
  expect(relsOf(content[0])).not.toContain("delete");
});

test("players need a team's code to get in, and cannot walk away once it has traded", async () => {
  const host = await hostTeams([], { teamFormation: "PLAYERS" });
  const [ann, ben, eve] = await Promise.all(Array.from({ length: 3 }, host.newPlayer));
  const path = `/games/${host.game.id}/teams`;
  const join = (client, joinCode) => client.post(`${path}/join`, { joinCode });
  expect((await ann.post(path, { name: "Owls", memberIds: [ben.id] })).status).toBe(403);
  const owls = succeeded(await ann.post(path, { name: "Owls" }));
  const leave = (client) => client.delete(`/teams/${owls.id}/members/me`);
  expect(refusalOf(await ann.post(path, { name: "Again" }))).toBe("409 team.already.in");
  expect((await listOf(host, eve)).content).toMatchObject([{ joinCode: null, captainId: ann.id }]);
  expect(refusalOf(await join(eve, host.game.joinCode))).toBe("404 team.code.unknown");

  succeeded(await join(eve, owls.joinCode.toLowerCase()));
  succeeded(await leave(eve));
  expect(refusalOf(await join(eve, owls.joinCode))).toBe("404 team.code.unknown");
  const foxes = succeeded(await eve.post(path, { name: "Foxes" }));
  succeeded(await eve.delete(`/teams/${foxes.id}/members/me`));
  expect((await eve.get(`/teams/${foxes.id}`)).status).toBe(404);

  succeeded(await join(ben, succeeded(await ann.get(`/teams/${owls.id}`)).joinCode));
  succeeded(await playing(ann, owls.portfolioId).trade("BUY", 1, "X"));
  expect(refusalOf(await leave(ben))).toBe("409 team.started.keeps");
  expect((await listOf(host)).content.map(idsIn)[0].sort()).toEqual([ann.id, ben.id].sort());
});

test("a public game shows a team's members only to them and the hosts", async () => {
  const host = await hostTeams([2, 1], { public: true });
  const shownTo = async (reader) =>
    (await listOf(host, reader)).content.map((team) => [team.members.length, team.captainId !== null]);
  expect(await shownTo(await signUp())).toEqual([[0, false], [0, false]]);
  expect(await shownTo(host.teams[1].players[0].client)).toEqual([[0, false], [1, true]]);
  expect(await shownTo(host.client)).toEqual([[2, true], [1, true]]);
});

test("a reset is announced as the team's, and outlives its captain's account", async () => {
  const host = await hostTeams([2, 1]);
  const [[captain, mate], [rival]] = host.teams.map(({ players }) => players);
  succeeded(await host.client.post(`/games/${host.game.id}/members/${mate.client.id}/reset`));
  succeeded(await captain.client.delete(`/users/${captain.client.id}`));
  const toldTo = async ({ client }) =>
    succeeded(await client.get(`/games/${host.game.id}/announcements`)).content;
  const reset = { kind: "PLAYER_RESET", userId: null, teamName: "Team 1" };
  expect(await toldTo(mate)).toMatchObject([{ ...reset, portfolioId: mate.portfolioId }]);
  expect(await toldTo(rival)).toMatchObject([{ ...reset, portfolioId: null }]);
});

test("a club has one team, which a copy has too", async () => {
  const rules = { teamSize: 50, teamFormation: "ONE_TEAM", teamDecision: "MAJORITY" };
  const host = await hostTeams([], { ...rules, hostPlays: true });
  const member = await host.newPlayer();
  expect((await listOf(host)).content.map(idsIn)).toEqual([[host.client.id, member.id]]);
  const path = `/games/${host.game.id}`;
  expect(refusalOf(await host.client.post(`${path}/teams`, { name: "B" }))).toBe("409 team.only.one");
  const copy = succeeded(await host.client.post(`${path}/copies`, { name: "Next year" }));
  expect(copy).toMatchObject({ ...rules, playerCount: 1, teamId: expect.any(String) });
});

test("a class list's team column forms teams, swaps pupils, and is all or nothing", async () => {
  const host = await hostTeams([], { teamSize: 2 });
  const teacher = await makeTeacher(host.client);
  const names = ["Ann Oak", "Ben Yew", "Cara Ash", "Dan Fir", "Eva Elm"];
  const listWith = (teams) => ["Name;Team", ...teams.map((team, at) => `${names[at]};${team}`)];
  async function enrol(...teams) {
    const { entries } = succeeded(await previewRoster(teacher, host.game.id, listWith(teams)));
    return teacher.post(`/games/${host.game.id}/pupils`, {
      newPupils: entries.flatMap(({ account, newId, fullName, team }) =>
        account ? [] : { id: newId, fullName, team },
      ),
      existingPupils: entries.flatMap(({ account, team }) => (account ? { id: account.id, team } : [])),
    });
  }
  const lineup = async () =>
    (await listOf(host)).content.map(
      ({ name, members }) => `${name}: ${members.map(({ fullName }) => fullName).join()}`,
    );
  succeeded(await enrol("Red", "red", "2", "2"));
  expect(await lineup()).toEqual(["Red: Ann Oak,Ben Yew", "Team 2: Cara Ash,Dan Fir"]);
  succeeded(await enrol("2", "", "Red", "2"));
  const swapped = ["Red: Ben Yew,Cara Ash", "Team 2: Ann Oak,Dan Fir"];
  expect(await lineup()).toEqual(swapped);
  expect(refusalOf(await enrol("Blue", "", "", "", "Red"))).toBe("409 team.list.too.large");
  expect(await lineup()).toEqual(swapped);

  const plain = await hostGame([]);
  await makeTeacher(plain.client);
  expect(succeeded(await previewRoster(plain.client, plain.game.id, listWith(["Red"])))).toMatchObject({
    entries: [{ team: null }],
    table: { columns: ["NAME", "IGNORED"] },
  });
});
