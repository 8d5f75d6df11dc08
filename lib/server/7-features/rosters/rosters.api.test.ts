import sharp from "sharp";
import { expect, test } from "vitest";
import { admin, newUsername, signUp, succeeded, visitor } from "@/test/player";
import { enrolPupils, makeTeacher, previewRoster } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { sql } from "@/test/sql";

const GAME = { name: "Second", feed: "SIMULATED", currency: "EUR", startingCash: "500" };
const refusal = ({ status, body }) => `${status} ${body.i18nKey.replace("error.api.", "")}`;
const signIn = (id, password) => visitor().post("/users/login", { id, password });

async function newClass(names = ["Zoé Roy", "Ben Hall"]) {
  const { client: teacher, game, join } = await hostGame([]);
  const pupils = await enrolPupils(teacher, game.id, names);
  return { teacher, game, join, pupils, path: `/games/${game.id}` };
}

test("only an admin grants a role, never to a pupil, and it is recorded", async () => {
  const [head, { teacher, pupils }] = await Promise.all([admin(), newClass()]);
  expect((await teacher.put("/users/me/role", { role: "ADMIN" })).status).toBe(403);
  expect(refusal(await head.put(`/users/${pupils[0].id}/role`, { role: "TEACHER" }))).toBe(
    "409 user.pupil.role",
  );
  expect((await head.get("/audit-records?size=200")).body.content).toContainEqual(
    expect.objectContaining({
      action: "ROLE_CHANGED",
      subjectId: teacher.id,
      detail: { from: "USER", to: "TEACHER" },
    }),
  );
  succeeded(await head.put(`/users/${teacher.id}/role`, { role: "USER" }));
  expect((await teacher.post(`/pupils/${pupils[0].id}/password`)).status).toBe(403);
});

test("a roster needs a teacher who hosts a private game", async () => {
  const { client, game } = await hostGame([]);
  expect(refusal(await previewRoster(client, game.id, ["Zoé Roy"]))).toBe(
    "403 roster.teacher.required",
  );
  const open = succeeded(
    await (await makeTeacher(client)).post("/games", { ...GAME, public: true }),
  );
  expect(refusal(await client.post(`/games/${open.id}/pupils`, {}))).toBe(
    "409 game.pupil.class.only",
  );
  expect(
    (await previewRoster(await makeTeacher(await signUp()), game.id, ["Zoé Roy"])).status,
  ).toBe(404);
  expect(refusal(await previewRoster(client, game.id, ["12"]))).toBe("422 roster.unreadable");
});

test("a pupil has the roster's language, no email and no portfolio in the open game", async () => {
  const { teacher, path } = await newClass([]);
  const id = newUsername();
  const [{ password, labels }] = succeeded(
    await teacher.post(`${path}/pupils`, {
      language: "FR",
      newPupils: [{ id, fullName: "Zoé Roy" }],
    }),
  ).slips;
  expect(password).toMatch(/^([a-z]+-){3}[2-9]{2}$/);
  expect(labels.password).toBe("Mot de passe");
  const pupil = visitor();
  expect((await pupil.post("/users/login", { id, password })).body).toMatchObject({
    language: "FR",
    email: null,
    pupil: true,
    portfolioId: null,
  });
  expect(
    refusal(
      await pupil.post("/actions/transactions", { type: "BUY", quantity: 1, ticker: "AAPL" }),
    ),
  ).toBe("422 portfolio.id.required");
  expect(JSON.stringify(await sql(`SELECT * FROM "User" WHERE id = $1`, [id]))).not.toContain(
    password,
  );
});

test("one taken username makes no account at all", async () => {
  const { teacher, path } = await newClass([]);
  const newPupils = [newUsername(), teacher.id.toUpperCase()].map((id) => ({
    id,
    fullName: "Zoé Roy",
  }));
  expect(refusal(await teacher.post(`${path}/pupils`, { newPupils }))).toBe("409 roster.id.taken");
  expect((await teacher.get("/pupils")).body.content).toEqual([]);
});

test("a teacher has at most 1,000 pupils", async () => {
  const { teacher, path } = await newClass(["Zoé Roy"]);
  await sql(
    `INSERT INTO "User" (id, "lowerId", "passwordHash", language, currency, pupil, "createdById")
     SELECT $1 || n, $1 || n, '', 'EN', 'USD', true, $1 FROM generate_series(1, 999) n`,
    [teacher.id],
  );
  const answer = await teacher.post(`${path}/pupils`, {
    newPupils: [{ id: newUsername(), fullName: "Ben Hall" }],
  });
  await sql(`DELETE FROM "User" WHERE "createdById" = $1 AND "passwordHash" = ''`, [teacher.id]);
  expect(refusal(answer)).toBe("409 roster.too.many");
});

test("a repeated roster finds the accounts, for a removed pupil and for a second game", async () => {
  const {
    teacher,
    game,
    path,
    pupils: [zoe, ben],
  } = await newClass();
  succeeded(await teacher.delete(`${path}/members/${ben.id}`));
  const { entries } = succeeded(
    await previewRoster(teacher, game.id, ["Roy, Zoe", "Hall, Ben", "Park, Cleo"]),
  );
  expect(entries.map(({ account }) => account)).toMatchObject([
    { id: zoe.id, plays: true },
    { id: ben.id, plays: false },
    null,
  ]);
  const again = await teacher.post(`${path}/pupils`, { existingIds: [zoe.id, ben.id] });
  expect([again.status, again.body]).toEqual([201, { slips: [], joinedCount: 1 }]);
  expect((await teacher.get(again.headers.get("location"))).body.content).toHaveLength(2);
  const second = succeeded(await teacher.post("/games", GAME));
  const copy = succeeded(
    await teacher.post(`/games/${second.id}/rosters/copies`, { fromGameId: game.id }),
  );
  expect(copy.entries.map(({ account }) => account.id).sort()).toEqual([zoe.id, ben.id].sort());
});

test("a reset signs the pupil out and replaces the password and ends the wait, for one or for all", async () => {
  const {
    teacher,
    path,
    pupils: [zoe, ben],
  } = await newClass();
  await Promise.all(Array.from({ length: 6 }, () => signIn(zoe.id, "a wrong guess")));
  const slip = succeeded(await teacher.post(`/pupils/${zoe.id}/password`));
  expect([(await zoe.get("/users/me")).status, (await ben.get("/users/me")).status]).toEqual([
    401, 200,
  ]);
  expect((await signIn(zoe.id, zoe.password)).status).toBe(401);
  expect((await signIn(zoe.id, slip.password)).status).toBe(200);
  const { slips } = succeeded(await teacher.post(`${path}/pupils/passwords`));
  expect(slips.map(({ id }) => id)).toEqual([ben.id, zoe.id]);
  expect((await ben.get("/users/me")).status).toBe(401);
  expect((await teacher.delete(`/users/${zoe.id}`)).status).toBe(204);
});

test("a co-host cannot delete or take away a colleague's pupils, or touch ordinary accounts", async () => {
  const {
    teacher,
    path,
    join,
    pupils: [zoe, ben],
  } = await newClass();
  const other = await makeTeacher((await join()).client);
  succeeded(await teacher.patch(`${path}/members/${other.id}`, { role: "CO_HOST" }));
  const own = succeeded(await other.post("/games", GAME));
  const answers = await Promise.all([
    other.post(`/pupils/${teacher.id}/password`),
    other.delete(`/users/${zoe.id}`),
    other.patch(`/users/${zoe.id}`, { password: "a new password" }),
    other.post(`/games/${own.id}/pupils`, { existingIds: [zoe.id] }),
    other.post(`/games/${own.id}/pupils`, { existingIds: [teacher.id] }),
    ben.post(`/pupils/${zoe.id}/password`),
  ]);
  expect(answers.map(({ status }) => status)).toEqual(Array(6).fill(403));
  expect(refusal(await other.post(`${path}/pupils/passwords`))).toBe("422 roster.no.pupils");
  expect((await zoe.get("/users/me")).status).toBe(200);
});

test("pupils see, and are seen, only within their games", async () => {
  const {
    teacher,
    pupils: [zoe, ben],
  } = await newClass();
  const stranger = await signUp();
  const bytes = await sharp({ create: { width: 8, height: 8, channels: 3, background: "red" } })
    .png()
    .toBuffer();
  const picture = succeeded(await zoe.upload("/images/users", { name: "me.png", bytes }));
  succeeded(
    await zoe.post("/actions/transactions", {
      type: "BUY",
      quantity: 1,
      ticker: "AAPL",
      portfolioId: zoe.portfolioId,
    }),
  );
  for (const path of [`/users/${zoe.id}`, `/images/users/${picture.id}`]) {
    const answers = await Promise.all(
      [stranger, ben, teacher, await admin()].map((user) => user.get(path)),
    );
    expect(answers.map(({ status }) => status)).toEqual([404, 200, 200, 200]);
  }
  for (const path of [`/users?q=${zoe.id}`, `/actions/transactions?user=${zoe.id}`]) {
    expect((await stranger.get(path)).body.content).toEqual([]);
    expect((await teacher.get(path)).body.content).toHaveLength(1);
  }
  expect((await zoe.get("/users")).body.content.map(({ id }) => id).sort()).toEqual(
    [zoe.id, ben.id, teacher.id].sort(),
  );
  expect((await zoe.get(`/users/${stranger.id}`)).status).toBe(404);
});
