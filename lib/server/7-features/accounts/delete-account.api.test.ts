import { expect, test } from "vitest";
import { busyUser } from "@/test/busy-user";
import { openStream } from "@/test/event-stream";
import { admin, succeeded } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

/** Those of `texts` that any row of any table holds. */
async function storedAmong(texts: string[]) {
  const tables = await sql(
    `SELECT table_name AS name FROM information_schema.tables WHERE table_schema = current_schema`,
  );
  const rows = tables.map(({ name }) => `SELECT r::text AS line FROM "${name}" r`);
  const found = await sql(
    `SELECT DISTINCT (regexp_matches(line, $1, 'g'))[1] AS text FROM (${rows.join(" UNION ALL ")}) everything`,
    [texts.join("|")],
  );
  return found.map(({ text }) => text).sort();
}

test("no table keeps anything of an erased user, and the audit log keeps the bare deeds", async () => {
  const { user, game, texts, pictureId, mistakeId } = await busyUser();
  const boss = await admin();
  succeeded(await user.get("/users/me/export"));
  const recordIds = (await boss.get(`/audit-records?user=${user.id}`)).body.content.map(
    ({ id }) => id,
  );
  // The address begins with the username.
  const traces = [
    user.id,
    user.portfolioId,
    game.portfolioId,
    pictureId,
    mistakeId,
    ...Object.values(texts),
  ];
  expect(await storedAmong(traces)).toEqual(traces.toSorted());
  expect((await boss.delete(`/users/${user.id}`)).status).toBe(204);
  expect(await storedAmong(traces)).toEqual([]);
  const bare = { actorId: boss.id, subjectId: null, reason: null, detail: null };
  expect(
    await sql(`SELECT * FROM "AuditRecord" WHERE id = ANY($1) ORDER BY action`, [recordIds]),
  ).toMatchObject([
    { action: "ROLE_CHANGED", ...bare },
    { action: "TRANSACTION_DELETED", ...bare },
  ]);
  expect(
    (await boss.get("/audit-records?action=ACCOUNT_DELETED&size=200")).body.content,
  ).toContainEqual(expect.objectContaining({ ...bare, detail: { role: "TEACHER" } }));
});

test("a game without its host runs on, and an admin can end it", async () => {
  const { play, user, game, friend, pupil } = await busyUser();
  const path = `/games/${game.id}`;
  const board = async () =>
    succeeded(await friend.client.get(`${path}/leaderboard`))
      .content.map(({ userId }) => userId)
      .sort();
  expect(await board()).toContain(user.id);
  const [own, friends] = await Promise.all(
    [user, friend.client].map((client) => openStream(client, `game=${game.id}`)),
  );
  await Promise.all([own.next("clock"), friends.next("clock")]);
  await play.clock({ running: true, secondsPerDay: 0.5 });
  succeeded(await user.delete("/users/me"));
  await expect(own.next("none")).rejects.toThrow("The stream ended");
  await friends.next("game");
  const { date } = succeeded(await friend.client.get(path)).clock;
  while ((await friends.next("clock")).date <= date);
  friends.close();

  expect(succeeded(await friend.trade("SELL", 4, "X")).quantity).toBe("4");
  await expect.poll(board, { timeout: 10_000 }).toEqual([friend.client.id, pupil.id].sort());
  const boss = await admin();
  succeeded(await boss.post(`${path}/clock`, { running: false }));
  succeeded(await boss.post(`${path}/end`));
  succeeded(await boss.get(`${path}/debrief`));
  succeeded(await friend.client.get(`/portfolios/${friend.portfolioId}/debrief`));
  succeeded(await friend.client.get(`/users/feed?game=${game.id}`));
});

test("a game passes to a co-host, a teacher first", async () => {
  const play = await hostGame([]);
  const path = `/games/${play.game.id}`;
  const [player, teacher] = [
    (await play.join()).client,
    await makeTeacher((await play.join()).client),
  ];
  for (const { id } of [player, teacher])
    succeeded(await play.client.patch(`${path}/members/${id}`, { role: "CO_HOST" }));
  succeeded(await play.client.delete("/users/me"));
  const { content } = succeeded(await player.get(`${path}/members`));
  expect(Object.fromEntries(content.map(({ userId, role }) => [userId, role]))).toEqual({
    [teacher.id]: "HOST",
    [player.id]: "CO_HOST",
  });
  expect((await teacher.delete(path)).status).toBe(204);
});

test("a hostless game and its dataset go with their last player", async () => {
  const play = await hostGame([stockX(1, 2)]);
  const { client: last } = await play.join();
  const [{ datasetId }] = await sql(`SELECT "datasetId" FROM "Game" WHERE id = $1`, [play.game.id]);
  const kept = () =>
    sql(`SELECT FROM "Game" WHERE id = $1 UNION ALL SELECT FROM "Dataset" WHERE id = $2`, [
      play.game.id,
      datasetId,
    ]);
  succeeded(await play.client.delete("/users/me"));
  expect(await kept()).toHaveLength(2);
  succeeded(await last.delete("/users/me"));
  expect(await kept()).toHaveLength(0);
});

test("a pupil downloads their data, but only the teacher deletes the account", async () => {
  const { client: teacher, game } = await hostGame([]);
  const [pupil] = await enrolPupils(teacher, game.id, ["A pupil"]);
  expect((await pupil.get("/users/me/export")).body.account.fullName).toBe("A pupil");
  expect((await pupil.delete("/users/me")).body.i18nKey).toBe("error.api.user.pupil.stays");
  expect((await teacher.delete(`/users/${pupil.id}`)).status).toBe(204);
  expect((await pupil.get("/users/me")).status).toBe(401);
});
