import { expect, test } from "vitest";
import { admin, newUsername, signUp, succeeded } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame } from "@/test/replay";
import { sql } from "@/test/sql";

const follow = (client, id) => client.put(`/users/${id}/follow`);
const relsOf = ({ links }) => links.map(({ rel }) => rel).filter((rel) => rel.endsWith("follow"));
const listed = async (client, query) =>
  succeeded(await client.get(`/users?${query}`)).content.map(({ id }) => id);

test("following and unfollowing can be repeated, and the links and lists tell which holds", async () => {
  const [fan, star] = await Promise.all([signUp(), signUp()]);
  const answers = await Promise.all(
    [star.id, star.id, star.id.toUpperCase()].map((id) => follow(fan, id)),
  );
  expect(answers.map(({ status, body }) => [status, relsOf(body)])).toEqual(
    Array(3).fill([200, ["unfollow"]]),
  );
  expect(relsOf((await fan.get(`/users?q=${star.id}`)).body.content[0])).toEqual(["unfollow"]);
  expect(relsOf((await star.get(`/users/${fan.id}`)).body)).toEqual(["follow"]);
  expect(await listed(fan, "relation=FOLLOWING")).toEqual([star.id]);
  expect(await listed(fan, "relation=FOLLOWERS")).toEqual([]);
  expect(await listed(star, "relation=FOLLOWERS")).toEqual([fan.id]);
  expect(await listed(star, `relation=FOLLOWERS&q=${star.id}`)).toEqual([]);

  expect((await fan.delete(`/users/${star.id}/follow`)).status).toBe(204);
  expect((await fan.delete(`/users/${star.id}/follow`)).status).toBe(204);
  expect(await listed(star, "relation=FOLLOWERS")).toEqual([]);
});

test("nobody follows themselves, or a user who does not exist", async () => {
  const user = await signUp();
  for (const id of ["me", user.id.toUpperCase()]) {
    expect((await follow(user, id)).body).toMatchObject({
      status: 422,
      i18nKey: "error.api.follow.self",
    });
  }
  expect(relsOf((await user.get("/users/me")).body)).toEqual([]);
  expect((await follow(user, newUsername())).status).toBe(404);
  expect((await user.delete(`/users/${newUsername()}/follow`)).status).toBe(404);
});

test("a pupil follows, and is followed and counted, only within their games", async () => {
  const [{ client: teacher, game }, outsider] = await Promise.all([hostGame([]), signUp()]);
  const [pupil] = await enrolPupils(teacher, game.id, ["Pupil"]);
  expect((await follow(outsider, pupil.id)).status).toBe(404);
  expect((await follow(pupil, outsider.id)).status).toBe(404);
  expect((await outsider.get(`/users/${pupil.id}/profile`)).status).toBe(404);
  succeeded(await follow(pupil, teacher.id));
  expect((await teacher.get("/users/me/profile")).body.followerCount).toBe(1);
  expect((await outsider.get(`/users/${teacher.id}/profile`)).body.followerCount).toBe(0);
});

test("only an admin finds a disabled account, which can still be unfollowed", async () => {
  const [fan, gone, boss] = await Promise.all([signUp(), signUp(), admin()]);
  succeeded(await follow(fan, gone.id));
  await sql(`UPDATE "User" SET disabled = true WHERE id = $1`, [gone.id]);
  expect(await listed(fan, `q=${gone.id}`)).toEqual([]);
  expect(await listed(boss, `q=${gone.id}`)).toEqual([gone.id]);
  expect((await fan.get("/users/me/profile")).body.followingCount).toBe(0);
  expect((await fan.get(`/users/${gone.id}/profile`)).status).toBe(404);
  expect((await fan.delete(`/users/${gone.id}/follow`)).status).toBe(204);
  expect((await follow(fan, gone.id)).status).toBe(404);
});

test("an admin's change to a user whom they follow answers what GET does", async () => {
  const [user, boss] = await Promise.all([signUp(), admin()]);
  succeeded(await follow(boss, user.id));
  const changed = await boss.patch(`/users/${user.id}`, { headline: "Tidied" });
  expect(relsOf(changed.body)).toEqual(["unfollow"]);
  expect(changed.body).toEqual((await boss.get(`/users/${user.id}`)).body);
});

/** Accounts without a password or a portfolio, which are gone again after `work`. */
async function withCrowd(size, work) {
  const prefix = newUsername();
  const rows = await sql(
    `INSERT INTO "User" (id, "lowerId", language, currency)
     SELECT $1::text || n, $1::text || n, 'EN', 'USD' FROM generate_series(1, $2::int) n RETURNING id`,
    [prefix, size],
  );
  const ids = rows.map(({ id }) => id);
  try {
    await work(ids);
  } finally {
    await sql(`DELETE FROM "User" WHERE id = ANY($1)`, [ids]);
  }
}

test("racing follows stop at 1,000 people", async () => {
  const fan = await signUp();
  await withCrowd(1_003, async (ids) => {
    await sql(`INSERT INTO "Follow" SELECT $1, unnest($2::text[])`, [fan.id, ids.slice(4)]);
    const answers = await Promise.all(ids.slice(0, 4).map((id) => follow(fan, id)));
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422, 422, 422]);
    expect(answers.find(({ status }) => status === 422).body.error).toContain("1,000");
    expect((await follow(fan, ids[4])).status).toBe(200);
    expect((await fan.get("/users/me/profile")).body.followingCount).toBe(1_000);
  });
});

test("the 61st new follow in a minute must wait", async () => {
  const fan = await signUp();
  await withCrowd(61, async ([last, ...ids]) => {
    for (const id of ids) succeeded(await follow(fan, id));
    const refused = await follow(fan, last);
    expect(refused.body).toMatchObject({ status: 429, i18nKey: "error.api.follow.too.fast" });
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await fan.delete(`/users/${ids[0]}/follow`)).status).toBe(204);
  });
});
