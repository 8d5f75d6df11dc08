import { afterAll, beforeAll, expect, test } from "vitest";
import { startApi } from "@/test/api-in-process";
import { PASSWORD, signUp, visitor } from "@/test/player";
import { sql } from "@/test/sql";

let install;
beforeAll(async () => {
  install = await startApi();
});
afterAll(() => install?.stop());

test("the set-up link makes one admin, and the last admin cannot be removed", async () => {
  const token = install.setupToken;
  const clients = [visitor(install.url), visitor(install.url)];
  const form = (id) => ({ id, email: `${id}@example.org`, password: PASSWORD, token });
  expect((await clients[0].post("/setup", { ...form("early"), token: "guess" })).status).toBe(403);

  // A refused form must not use the link up.
  const player = await signUp({}, install.url);
  expect((await clients[0].post("/setup", form(player.id))).status).toBe(409);

  const race = await Promise.all(
    clients.map((client, index) => client.post("/setup", form(`head${index}`))),
  );
  expect(race.map(({ status }) => status).sort()).toEqual([201, 403]);
  const boss = clients[race.findIndex(({ status }) => status === 201)];
  expect((await boss.get("/users/me")).body.role).toBe("ADMIN");
  expect((await boss.delete("/users/me")).body.i18nKey).toBe("error.api.user.last.admin");
  expect((await boss.put("/users/me/role", { role: "TEACHER" })).status).toBe(409);

  await sql(`UPDATE "User" SET role = 'ADMIN' WHERE id = $1`, [player.id], install.databaseUrl);
  const leaving = await Promise.all([boss.delete("/users/me"), player.delete("/users/me")]);
  expect(leaving.map(({ status }) => status).sort()).toEqual([204, 409]);
});
