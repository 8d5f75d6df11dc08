import { beforeAll, expect, test } from "vitest";
import { admin, PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { sql } from "@/test/sql";

let head;
beforeAll(async () => {
  head = await admin();
});

const linkFor = ({ id }) => head.post(`/users/${id}/reset-link`);
const tokenFor = async (user) => succeeded(await linkFor(user)).url.split("#")[1];
const preview = (token) => visitor().post("/password-resets/previews", { token });
const complete = (token, password = "another long password") =>
  visitor().post("/password-resets/completions", { token, password });

test("an admin's link lasts an hour, is audited, and outlives other changes", async () => {
  const user = await signUp();
  const { url, expiresAt } = succeeded(await linkFor(user));
  expect(url).toMatch(/^\/reset-password#[\w-]{43}$/);
  expect(Math.round((Date.parse(expiresAt) - Date.now()) / 60_000)).toBe(60);
  succeeded(await user.patch("/users/me", { email: `${user.id}@example.org`, language: "FR" }));
  expect((await preview(url.split("#")[1])).body).toEqual({ userId: user.id });
  expect(succeeded(await head.get("/audit-records?size=200")).content).toContainEqual(
    expect.objectContaining({ action: "RESET_LINK_CREATED", actorId: head.id, subjectId: user.id }),
  );
});

test("of eight uses at once, one succeeds, and its password holds", async () => {
  const user = await signUp();
  const token = await tokenFor(user);
  const answers = await Promise.all(
    Array.from({ length: 8 }, (_, i) => complete(token, `password ${i}`)),
  );
  const statuses = answers.map(({ status }) => status);
  expect(statuses.toSorted()).toEqual([200, ...Array(7).fill(403)]);
  const password = `password ${statuses.indexOf(200)}`;
  expect((await visitor().post("/users/login", { id: user.id, password })).status).toBe(200);
});

test.each(
  Object.entries({
    "its hour is over": ({ id }) =>
      sql(`UPDATE "PasswordReset" SET "expiresAt" = now() WHERE "userId" = $1`, [id]),
    "the password changes": (user) =>
      user.patch("/users/me", { password: "a changed one", currentPassword: PASSWORD }),
    "the address changes": (user) =>
      user.patch("/users/me", { email: `new-${user.id}@example.org` }),
    "the account is disabled": ({ id }) =>
      sql(`UPDATE "User" SET disabled = true WHERE id = $1`, [id]),
    "an admin makes another": linkFor,
  }),
)("a link dies when %s", async (_, happen) => {
  const user = await signUp();
  const token = await tokenFor(user);
  expect((await preview(token)).status).toBe(200);
  await happen(user);
  expect([(await preview(token)).status, (await complete(token)).status]).toEqual([403, 403]);
});

test("there is no link for a disabled account, or for the admin's own", async () => {
  const user = await signUp();
  await sql(`UPDATE "User" SET disabled = true WHERE id = $1`, [user.id]);
  expect([(await linkFor(user)).status, (await linkFor(head)).status]).toEqual([409, 409]);
});
