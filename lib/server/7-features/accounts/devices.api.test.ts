import { expect, test } from "vitest";
import { OPEN_GAME_ID } from "@/lib/contract/games";
import { openStream } from "@/test/event-stream";
import { PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { sql } from "@/test/sql";

const FIREFOX = "Mozilla/5.0 (Windows NT 10.0; Win64; x64; rv:128.0) Gecko/20100101 Firefox/128.0";

async function device({ id }, userAgent = FIREFOX) {
  const client = visitor();
  succeeded(
    await client.post("/users/login", { id, password: PASSWORD }, { "user-agent": userAgent }),
  );
  return client;
}
const list = async (client) => succeeded(await client.get("/sessions?size=200")).content;

test("devices are named in plain words, this one first", async () => {
  const user = await signUp();
  await device(user, "");
  await device(user, `<b>bot</b>/1 ${"x".repeat(5000)}`);
  await device(user);
  expect(await list(user)).toMatchObject([
    { current: true, browser: null },
    { current: false, browser: "Firefox", system: "Windows" },
    { current: false, browser: null, system: null },
    { current: false, browser: null, system: null },
  ]);
});

test("a device is marked as seen only once five minutes have passed", async () => {
  const user = await signUp();
  const minutesShownAfter = async (minutes) => {
    await sql(
      `UPDATE "Session" SET "lastSeenAt" = now() - make_interval(mins => $2) WHERE "userId" = $1`,
      [user.id, minutes],
    );
    return Math.round(Math.abs(Date.now() - Date.parse((await list(user))[0].lastSeenAt)) / 60_000);
  };
  expect([await minutesShownAfter(4), await minutesShownAfter(6)]).toEqual([4, 0]);
});

test.each(
  Object.entries({
    "ending it": async (user) => user.delete(`/sessions/${(await list(user))[1].id}`),
    "ending all others": (user) => user.delete("/sessions"),
    "a new password": (user) =>
      user.patch("/users/me", { password: "a changed one", currentPassword: PASSWORD }),
    "signing out": (_, other) => other.post("/users/logout"),
  }),
)("%s stops a device and its stream, and no other device", async (_, end) => {
  const user = await signUp();
  const other = await device(user);
  const cookie = other.cookie();
  const stream = await openStream(other, `game=${OPEN_GAME_ID}&tickers=AAPL`);
  expect(stream.response.status).toBe(200);
  succeeded(await end(user, other));
  await expect(stream.textUntil(() => false)).rejects.toThrow("The stream ended");
  expect((await visitor().get("/users/me", { cookie })).status).toBe(401);
  expect(await list(user)).toMatchObject([{ current: true }]);
});

test("the 101st sign-in ends the one seen longest ago", async () => {
  const user = await signUp();
  await sql(
    `INSERT INTO "Session" ("tokenHash", id, "userId", "expiresAt", "lastSeenAt")
     SELECT $1::text || '-' || n, $1 || '-' || n, $1, now() + interval '1 day', now() - make_interval(hours => n)
     FROM generate_series(1, 99) n`,
    [user.id],
  );
  const ids = (await list(await device(user))).map(({ id }) => id);
  expect([ids.length, ids.at(-1)]).toEqual([100, `${user.id}-98`]);
});
