import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { ADMIN } from "@/test/admin-account";
import { createDataset } from "@/test/datasets";
import { openStream } from "@/test/event-stream";
import { pictureFile } from "@/test/permissions/world";
import { admin, newUsername, PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { enrolPupils, makeTeacher } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";

const refusal = ({ status, body }) => `${status} ${body.i18nKey?.replace("error.api.", "")}`;
const disable = (boss, { id }, disabled = true) => boss.put(`/users/${id}/disabled`, { disabled });
const audited = async (boss, query) =>
  succeeded(await boss.get(`/audit-records?sort=date,asc&${query}`)).content;
/** Shorter than the 20 seconds after which a stream checks its caller unprompted. */
const AT_ONCE = { timeout: 15_000 };

test(
  "disabling ends cookies and streams, and refuses signing in until it is undone",
  AT_ONCE,
  async () => {
    const [boss, user] = [await admin(), await signUp()];
    const signIn = (password) => visitor().post("/users/login", { id: user.id, password });
    const stream = await openStream(user, "");
    await stream.next("clock");
    expect((await disable(boss, user)).body.disabled).toBe(true);
    await expect(stream.next("none")).rejects.toThrow("The stream ended");
    expect((await user.get("/users/me")).status).toBe(401);
    expect(refusal(await signIn(PASSWORD))).toBe("403 auth.account.disabled");
    expect(refusal(await signIn("a wrong password"))).toBe("401 auth.credentials.wrong");
    succeeded(await disable(boss, user));
    succeeded(await disable(boss, user, false));
    expect((await user.get("/users/me")).status).toBe(401);
    expect((await signIn(PASSWORD)).body.portfolioId).toBe(user.portfolioId);
    expect(await audited(boss, `user=${user.id}`)).toMatchObject([
      { action: "ACCOUNT_DISABLED" },
      { action: "ACCOUNT_ENABLED" },
    ]);
    expect(refusal(await disable(boss, { id: "me" }))).toBe("409 user.disable.self");
  },
);

test("a demoted admin's stream of a private game closes", AT_ONCE, async () => {
  const [boss, deputy, { game }] = await Promise.all([admin(), signUp(), hostGame([])]);
  succeeded(await boss.put(`/users/${deputy.id}/role`, { role: "ADMIN" }));
  const stream = await openStream(deputy, `game=${game.id}`);
  await stream.next("clock");
  succeeded(await boss.put(`/users/${deputy.id}/role`, { role: "USER" }));
  await expect(stream.next("none")).rejects.toThrow("The stream ended");
});

test("only admins filter users by role and by being disabled", async () => {
  const [boss, fullName] = [await admin(), newUsername()];
  const [player, teacher, barred] = await Promise.all([1, 2, 3].map(() => signUp({ fullName })));
  await makeTeacher(teacher);
  succeeded(await disable(boss, barred));
  const found = async (filter) =>
    succeeded(await boss.get(`/users?q=${fullName}&${filter}`)).content.map(({ id }) => id);
  expect(await found("role=TEACHER")).toEqual([teacher.id]);
  expect(await found("disabled=true")).toEqual([barred.id]);
  expect(await found("disabled")).toEqual([barred.id]);
  expect(await found("role=USER&disabled=false")).toEqual([player.id]);
  for (const filter of ["role=ADMIN", "disabled=false"])
    expect((await player.get(`/users?${filter}`)).status).toBe(403);
});

test("what an admin does to an account is audited without its values, and one's own changes are not", async () => {
  const [boss, user] = [await admin(), await signUp({ language: "EN" })];
  succeeded(await user.patch("/users/me", { fullName: "Own choice" }));
  const picture = succeeded(await user.upload("/images/users", await pictureFile()));
  const dataset = `/datasets/${await createDataset(user, stockX(1, 2))}`;
  succeeded(await boss.patch(`/users/${user.id}`, { fullName: "New name", language: "EN" }));
  succeeded(await boss.patch(`/users/${user.id}`, { password: "another long password" }));
  succeeded(await boss.delete(`/images/users/${picture.id}`));
  for (const published of [true, true, false]) succeeded(await boss.patch(dataset, { published }));
  const records = await audited(boss, `user=${user.id.toUpperCase()}`);
  expect(records).toMatchObject([
    {
      action: "DETAILS_CHANGED",
      actorId: boss.id,
      subjectId: user.id,
      detail: { fields: ["fullName"] },
    },
    { action: "PASSWORD_SET", detail: null },
    { action: "DETAILS_CHANGED", detail: { fields: ["picture"] } },
    { action: "DATASET_PUBLISHED" },
    { action: "DATASET_WITHDRAWN" },
  ]);
  expect(JSON.stringify(records)).not.toMatch(/New name|another long/);
  expect(await audited(boss, `user=${user.id}&action=PASSWORD_SET`)).toHaveLength(1);
});

describe("on an install of its own", () => {
  let install, boss;
  beforeAll(async () => {
    install = await startInstall();
  });
  afterAll(() => install?.stop());

  test("closed sign-up refuses visitors, but neither the set-up link nor a roster", async () => {
    const form = (id) => ({ id, email: `${id}@example.org`, password: PASSWORD });
    const [, token] = /\/setup\?token=(\S+)/.exec(install.output());
    const host = await signUp({}, install.url);
    await sql(`UPDATE "Install" SET "signUpOpen" = false`, [], install.databaseUrl);
    const first = { ...form(ADMIN.id), password: ADMIN.password, token };
    succeeded(await visitor(install.url).post("/setup", first));
    boss = await admin(install.url);
    for (const signUpOpen of [true, false, false])
      succeeded(await boss.put("/settings", { signUpOpen }));

    const guest = visitor(install.url);
    expect(refusal(await guest.post("/users", form("latecomer")))).toBe("403 auth.sign.up.closed");
    expect((await guest.get("/sign-in-options")).body.signUpOpen).toBe(false);
    expect(await (await fetch(`${install.url}/sign-up`)).text()).toMatch(
      /<h1[^>]*>Sign-up is closed/,
    );
    const game = succeeded(
      await host.post("/games", {
        name: "Class",
        feed: "SIMULATED",
        currency: "USD",
        startingCash: 100,
      }),
    );
    expect(await enrolPupils(host, game.id, ["A pupil"], install.url)).toHaveLength(1);

    succeeded(await boss.put("/settings", { signUpOpen: true }));
    expect((await guest.post("/users", form("latecomer"))).status).toBe(201);
    expect((await audited(boss, "")).map(({ action }) => action)).toEqual([
      "SIGN_UP_OPENED",
      "SIGN_UP_CLOSED",
      "ROLE_CHANGED",
      "SIGN_UP_OPENED",
    ]);
  });

  test("a change of provider is audited", async () => {
    for (const name of ["yahoo", null, null]) succeeded(await boss.put("/provider", { name }));
    expect(await audited(boss, "action=PROVIDER_CHANGED")).toMatchObject([
      { detail: { name: "yahoo" } },
      { detail: { name: null } },
    ]);
  });

  test("two admins cannot disable each other, and a disabled admin does not count", async () => {
    const deputy = await signUp({}, install.url);
    succeeded(await boss.put(`/users/${deputy.id}/role`, { role: "ADMIN" }));
    const race = await Promise.all([disable(boss, deputy), disable(deputy, boss)]);
    expect(race.filter(({ status }) => status === 200)).toHaveLength(1);
    const last = race[0].status === 200 ? boss : deputy;
    expect(refusal(await last.delete("/users/me"))).toBe("409 user.last.admin");
    expect(refusal(await last.put("/users/me/role", { role: "USER" }))).toBe("409 user.last.admin");
  });
});
