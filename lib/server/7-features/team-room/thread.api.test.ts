import { expect, test } from "vitest";
import { MAX_TEAM_MESSAGES } from "@/lib/contract/team-thread";
import { openStream } from "@/test/event-stream";
import { succeeded } from "@/test/player";
import { sql } from "@/test/sql";
import { hostTeams } from "@/test/teams";

async function threadOfTwo() {
  const { client: host, game, teams } = await hostTeams([2]);
  const [captain, mate] = teams[0].players.map(({ client }) => client);
  const path = `/teams/${teams[0].id}/messages`;
  const texts = async () => succeeded(await host.get(path)).content.map(({ text }) => text);
  return { host, game, teamId: teams[0].id, captain, mate, path, texts };
}

test("a teammate and the host hear of a message and of its removal, which is audited", async () => {
  const { host, game, teamId, captain, mate, path, texts } = await threadOfTwo();
  const streams = await Promise.all([mate, host].map((who) => openStream(who, `game=${game.id}`)));
  await Promise.all(streams.map((stream) => stream.next("clock")));
  const heard = () => Promise.all(streams.map((stream) => stream.next("thread")));
  const text = "<b>Buy</b> & hold\n💶";
  const { id } = succeeded(await captain.post(path, { text: ` ${text} ` }));
  expect(await heard()).toEqual([{ teamId }, { teamId }]);
  expect(await texts()).toEqual([text]);
  succeeded(await host.delete(`${path}/${id}`));
  await heard();
  for (const stream of streams) stream.close();
  expect(await texts()).toEqual([]);
  expect(
    await sql(`SELECT action, "actorId" FROM "AuditRecord" WHERE "subjectId" = $1`, [captain.id]),
  ).toEqual([{ action: "COMMENT_REMOVED", actorId: host.id }]);
});

test("it refuses an empty or long message, and any once comments are off", async () => {
  const { host, game, captain, path } = await threadOfTwo();
  for (const text of [" ", "x".repeat(2_001)])
    expect((await captain.post(path, { text })).status).toBe(400);
  succeeded(await host.patch(`/games/${game.id}`, { allowComments: false }));
  expect((await captain.post(path, { text: "Hi" })).body.i18nKey).toBe("error.api.comment.off");
});

test("a full thread loses its oldest message", async () => {
  const { teamId, captain, path } = await threadOfTwo();
  await sql(
    `INSERT INTO "TeamMessage" (id, "teamId", "userId", text)
     SELECT $1 || n, $1, $2, n FROM generate_series(1, ${MAX_TEAM_MESSAGES}) n`,
    [teamId, captain.id],
  );
  succeeded(await captain.post(path, { text: "One more" }));
  expect(succeeded(await captain.get(`${path}?sort=date,asc&size=1`))).toMatchObject({
    content: [{ text: "2" }],
    page: { totalElements: MAX_TEAM_MESSAGES },
  });
});

test("one who is removed from the game takes their messages, even those on their way", async () => {
  const { host, game, captain, mate, path, texts } = await threadOfTwo();
  succeeded(await captain.post(path, { text: "Stays" }));
  const write = () => mate.post(path, { text: "Goes" });
  succeeded(await write());
  const removal = host.delete(`/games/${game.id}/members/${mate.id}`).then(succeeded);
  await Promise.all([removal, ...Array.from({ length: 8 }, write)]);
  expect(await texts()).toEqual(["Stays"]);
});
