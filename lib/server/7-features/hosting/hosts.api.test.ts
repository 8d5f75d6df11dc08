import { describe, expect, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { admin, signUp, succeeded } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";

async function lesson(settings = {}) {
  const play = await hostGame([stockX(10, 11, 12, 13)], settings);
  const player = await play.join();
  const path = `/games/${play.game.id}`;
  const hosts = async (client = play.client) =>
    succeeded(await client.get(`${path}/hosts`)).content.map(({ userId, role, portfolioId }) => [
      userId,
      role,
      portfolioId !== null,
    ]);
  return {
    play,
    host: play.client,
    player,
    path,
    hosts,
    member: `${path}/members/${player.client.id}`,
  };
}
const causeOf = ({ body }) => body.i18nKey.replace("error.api.", "");

test("with mayEnd false, no move ends the game, and without it one does", async () => {
  const { host, path } = await lesson();
  const move = (body) => host.post(`${path}/clock`, { ...body, mayEnd: false });
  // Four days: three steps reach the last.
  for (const body of [{ advance: 3 }, { advance: 20 }, { advance: 21 }, { to: "2020-01-04" }])
    expect(causeOf(await move(body))).toBe("game.clock.would.end");
  expect(succeeded(await move({ advance: 2 }))).toMatchObject({ date: "2020-01-03", ended: false });
  expect(causeOf(await move({ running: true }))).toBe("game.clock.would.end");
  expect(succeeded(await move({ running: false })).ended).toBe(false);
  expect(succeeded(await host.post(`${path}/clock`, { advance: 20 })).ended).toBe(true);
});

describe("a host need not play", () => {
  test("a co-host who leaves the leaderboard goes on hosting, and may play again", async () => {
    const { host, player, path, member, hosts } = await lesson({ allowLateJoin: false });
    const coHost = player.client;
    succeeded(await host.patch(member, { role: "CO_HOST" }));
    succeeded(await coHost.delete(`${path}/members/me`));
    succeeded(await coHost.post(`${path}/clock`, { advance: 1 }));
    expect(await hosts(coHost)).toEqual([
      [host.id, "HOST", true],
      [coHost.id, "CO_HOST", false],
    ]);
    const game = succeeded(await coHost.get(path));
    expect(game).toMatchObject({ playerCount: 1, portfolioId: null });
    expect(game.links.map(({ rel }) => rel)).toContain("join");
    succeeded(await coHost.post(`${path}/members`, {}));
    succeeded(await host.delete(`${member}?keepHosting=true`));
    expect(await hosts()).toContainEqual([coHost.id, "CO_HOST", false]);
    expect(causeOf(await coHost.delete(`${path}/hosts/${host.id}`))).toBe("game.owner.required");
    expect(causeOf(await host.delete(`${path}/hosts/me`))).toBe("game.host.stays");
    succeeded(await coHost.delete(`${path}/hosts/me`));
    expect((await coHost.get(path)).status).toBe(404);
  });

  test("a teacher names a colleague who never joined; another host cannot", async () => {
    const { host, path, hosts } = await lesson();
    const colleague = await signUp();
    const appoint = (userId, role?) => host.post(`${path}/hosts`, { userId, role });
    for (const userId of [colleague.id, "nobody-at-all"])
      expect(causeOf(await appoint(userId))).toBe("game.host.not.joined");
    await makeTeacher(host);
    const other = await hostGame([]);
    const [pupil] = await enrolPupils(other.client, other.game.id, ["Ana Silva"]);
    expect(causeOf(await appoint(pupil.id))).toBe("user.not.found");
    expect(causeOf(await appoint(colleague.id, "HOST"))).toBe("auth.admin.required");
    succeeded(await appoint(colleague.id.toUpperCase()));
    succeeded(await appoint(colleague.id));
    expect(await hosts(colleague)).toEqual([
      [host.id, "HOST", true],
      [colleague.id, "CO_HOST", false],
    ]);
  });

  test("a game that only its host played in passes to a co-host who does not play", async () => {
    const { client: host, game } = await hostGame([]);
    const colleague = await signUp();
    await makeTeacher(host);
    succeeded(await host.post(`/games/${game.id}/hosts`, { userId: colleague.id }));
    expect(succeeded(await host.get("/users/me/dependents"))).toMatchObject({
      soleHostOf: [],
      passesOn: [{ id: game.id, heirId: colleague.id }],
    });
    succeeded(await host.delete("/users/me"));
    expect(succeeded(await colleague.get(`/games/${game.id}`)).hostId).toBe(colleague.id);
  });
});

test("a host readmits a removed player, with new cash, also after joining has closed", async () => {
  const { play, host, player, path, member } = await lesson({
    allowLateJoin: false,
    startingCash: 500,
  });
  const { id: userId } = player.client;
  const readmit = (id) => host.post(`${path}/readmissions`, { userId: id });
  const former = async () => succeeded(await host.get(`${path}/former-members`)).content;
  succeeded(await player.trade("BUY", 3, "X"));
  expect(causeOf(await readmit(userId))).toBe("game.member.plays");
  expect(causeOf(await readmit((await signUp()).id))).toBe("game.member.not.found");
  for (const leaveDate of ["2020-01-02", "2020-01-03"]) {
    await play.clock({ advance: 1 });
    succeeded(await host.delete(member));
    expect(await former()).toMatchObject([{ userId, leaveDate }]);
    const { portfolioId } = succeeded(await readmit(userId));
    expect(succeeded(await player.client.get(`/portfolios/${portfolioId}`))).toMatchObject({
      cash: "500.00",
      positions: [],
    });
    expect(await former()).toEqual([]);
  }
  expect(succeeded(await player.client.get(`${path}/leaderboard`)).content).toHaveLength(2);
});

describe("a game that loses its only host", () => {
  async function listed(boss, name, filter = "") {
    const { content } = succeeded(await boss.get(`/games?scope=ALL&q=${name}${filter}`));
    return content.map(({ id }) => id);
  }

  test("is named beforehand, says so, and gets a new one from an admin", async () => {
    const name = `Orphan_${(await signUp()).id}`;
    const { play, host, player, path, hosts } = await lesson({ name });
    const [boss, heir, { id }] = [await admin(), await signUp(), play.game];
    const form = { name: "Nobody else's", feed: "SIMULATED", currency: "USD", startingCash: 1 };
    succeeded(await host.post("/games", form));
    expect(succeeded(await host.get("/users/me/dependents")).soleHostOf).toEqual([
      { id, name, otherPlayerCount: 1 },
    ]);
    expect(await listed(boss, name.toLowerCase(), "&hostless=false")).toEqual([id]);
    expect(await listed(boss, name, "&hostless=true")).toEqual([]);

    succeeded(await host.delete("/users/me"));
    expect(succeeded(await player.client.get(path)).hostless).toBe(true);
    expect(await listed(boss, name, "&hostless=true")).toEqual([id]);
    expect(await listed(boss, name, "&hostless=false")).toEqual([]);
    expect((await player.client.get("/games?scope=ALL")).status).toBe(403);

    succeeded(await boss.post(`${path}/hosts`, { userId: heir.id, role: "HOST" }));
    expect(succeeded(await player.client.get(path))).toMatchObject({
      hostless: false,
      hostId: heir.id,
    });
    expect(await hosts(heir)).toEqual([[heir.id, "HOST", false]]);
    succeeded(await heir.post(`${path}/clock`, { advance: 1 }));
    expect(succeeded(await boss.get(`/audit-records?user=${heir.id}`)).content).toMatchObject([
      { action: "HOST_APPOINTED", actorId: boss.id, detail: { id, name } },
    ]);
  });

  test("says so too while that host is disabled, who stays a co-host when replaced", async () => {
    const { play, host, player, path, hosts } = await lesson();
    const boss = await admin();
    succeeded(await host.post("/tokens", { name: "Bot", scope: "READ" }));
    const [pupil] = await enrolPupils(host, play.game.id, ["Ana Silva"]);
    expect(succeeded(await boss.get(`/users/${host.id}/dependents`))).toMatchObject({
      soleHostOf: [{ otherPlayerCount: 2 }],
      tokenCount: 1,
      pupilCount: 1,
    });
    const stream = await openStream(player.client, `game=${play.game.id}`);
    await stream.next("clock");
    succeeded(await boss.put(`/users/${host.id}/disabled`, { disabled: true }));
    await stream.next("game");
    stream.close();
    expect(succeeded(await player.client.get(path)).hostless).toBe(true);

    const appoint = ({ id }) => boss.post(`${path}/hosts`, { userId: id, role: "HOST" });
    expect(causeOf(await appoint(host))).toBe("game.host.disabled");
    expect(causeOf(await appoint(pupil))).toBe("game.host.pupil");
    succeeded(await appoint(player.client));
    expect(await hosts(boss)).toEqual([
      [player.client.id, "HOST", true],
      [host.id, "CO_HOST", true],
    ]);
    expect(succeeded(await pupil.get(path)).hostless).toBe(false);
  });
});
