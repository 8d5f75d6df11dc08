import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { openStream } from "@/test/event-stream";
import { admin, PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { enrolPupils } from "@/test/pupils";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { withToken } from "@/test/tokens";

const NEW_PASSWORD = "another long password";
const relsOf = (answer) => succeeded(answer).links.map(({ rel }) => rel);

test("a token is shown once, and only its hash is stored", async () => {
  const user = await signUp();
  const { status, headers, body } = await user.post("/tokens", { name: " Sheet ", scope: "READ" });
  const { token, ...listed } = body;
  expect(status).toBe(201);
  expect(token).toMatch(/^paperstreet_[0-9a-f]{64}$/);
  expect(listed).toMatchObject({ name: "Sheet", scope: "READ", lastUsedAt: null });
  expect((await user.get(headers.get("location"))).body).toEqual(listed);
  expect((await user.get("/tokens")).body.content).toEqual([listed]);
  const [row] = await sql(`SELECT * FROM "PersonalToken" WHERE id = $1`, [body.id]);
  expect(row.tokenHash).toBe(createHash("sha256").update(token).digest("hex"));
  expect(JSON.stringify(row)).not.toContain(token.slice(-64));
});

test("a blank name and an unknown scope are both named", async () => {
  const { status, body } = await (await signUp()).post("/tokens", { name: " ", scope: "ADMIN" });
  expect([status, body.fields.map(({ field }) => field)]).toEqual([400, ["name", "scope"]]);
});

test("of 22 tokens asked for at once, 20 are made", async () => {
  const user = await signUp();
  const answers = await Promise.all(
    Array.from({ length: 22 }, () => user.post("/tokens", { name: "A bot", scope: "READ" })),
  );
  expect(answers.filter(({ status }) => status !== 201).map(({ body }) => body.error)).toEqual(
    Array(2).fill("You can keep 20 tokens. Revoke one first."),
  );
});

test("its last use is written at first, and then every five minutes", async () => {
  const user = await signUp();
  const bot = await withToken(user, "READ");
  const use = async () => {
    succeeded(await bot.get("/portfolios"));
    return Date.parse((await user.get(`/tokens/${bot.tokenId}`)).body.lastUsedAt);
  };
  const age = (interval) =>
    sql(`UPDATE "PersonalToken" SET "lastUsedAt" = "lastUsedAt" - $2::interval WHERE id = $1`, [
      bot.tokenId,
      interval,
    ]);
  const first = await use();
  await age("2 minutes");
  expect(await use()).toBe(first - 120_000);
  await age("4 minutes");
  expect(await use()).toBeGreaterThanOrEqual(first);
});

test.each(["Bearer paperstreet_0", "bearer two words", "Bearer"])(
  "%j is a 401, also on a public route and beside a good cookie",
  async (authorization) => {
    const { status, headers, body } = await (await signUp()).get("/markets", { authorization });
    expect([status, body.i18nKey]).toEqual([401, "error.api.auth.token.invalid"]);
    expect(headers.get("www-authenticate")).toMatch(/^Bearer .*error="invalid_token"/);
  },
);

test("a token outranks a cookie, and a proxy's Basic header does not", async () => {
  const [user, other] = [await signUp(), await signUp()];
  const { headers } = await withToken(other, "READ");
  expect((await user.get("/users/me", headers)).body.id).toBe(other.id);
  expect((await user.get("/users/me", { authorization: "Basic YTpi" })).body.id).toBe(user.id);
});

test("a page takes no token", async () => {
  const user = await signUp();
  const page = async (headers) =>
    (await fetch(`${process.env.TEST_SERVER_URL}/account`, { headers })).text();
  expect(await page({ cookie: user.cookie() })).toContain(user.id);
  expect(await page((await withToken(user, "TRADE")).headers)).not.toContain(user.id);
});

test("TRADE trades from any origin, and READ is told the scope that it lacks", async () => {
  const { client, portfolioId } = await hostGame([stockX(10, 11)], { execution: "IMMEDIATE" });
  const buy = { type: "BUY", ticker: "X", quantity: 2, portfolioId };
  const trade = async (scope) =>
    (await withToken(client, scope)).post("/actions/transactions", buy, {
      origin: "https://sheets.example",
    });
  expect((await trade("TRADE")).body).toMatchObject({ userId: client.id, amount: "-20.00" });
  const { status, headers, body } = await trade("READ");
  expect([status, body.error]).toEqual([403, expect.stringContaining("TRADE")]);
  expect(headers.get("www-authenticate")).toContain('scope="TRADE"');
});

test("an admin's token sees of another user what a member sees", async () => {
  const [boss, user, member] = [await signUp(), await signUp(), await signUp()];
  await sql(`UPDATE "User" SET role = 'ADMIN' WHERE id = $1`, [boss.id]);
  const path = `/users/${user.id}`;
  const { links, ...seen } = (await (await withToken(boss, "TRADE")).get(path)).body;
  expect((await boss.get(path)).body).toHaveProperty("email");
  expect(seen).toEqual({ ...(await member.get(path)).body, links: undefined });
  expect(links.map(({ rel }) => rel)).toEqual(["self", "profile", "feed"]);
});

test("links offer only the actions within the scope", async () => {
  const { client, game, portfolioId } = await hostGame([stockX(10, 11)]);
  const withheld = async (scope) => {
    const bot = await withToken(client, scope);
    const rels = [];
    for (const path of ["/users/me", `/games/${game.id}`, `/portfolios/${portfolioId}`]) {
      const offered = relsOf(await bot.get(path));
      rels.push(
        relsOf(await client.get(path))
          .filter((rel) => !offered.includes(rel))
          .join(" "),
      );
    }
    return rels;
  };
  expect(await withheld("TRADE")).toEqual([
    "export dependents edit delete",
    "previewTimetable readmit appoint edit end copy ask delete",
    "",
  ]);
  expect(await withheld("READ")).toEqual([
    "export dependents edit delete",
    "clock previewTimetable readmit appoint edit end copy ask delete",
    "trade",
  ]);
});

test("revoking one token, or signing out, leaves the others", async () => {
  const user = await signUp();
  const [one, other] = [await withToken(user, "READ"), await withToken(user, "READ")];
  succeeded(await user.delete(`/tokens/${one.tokenId}`));
  succeeded(await user.patch("/users/me", { fullName: "A new name" }));
  succeeded(await user.post("/users/logout"));
  expect((await other.get("/users/me")).status).toBe(200);
});

async function expectToEnd(bot, gameId, end) {
  const stream = await openStream(bot, `game=${gameId}`);
  await stream.next("clock");
  await end();
  expect((await bot.get("/users/me")).status).toBe(401);
  await expect(stream.next("nothing")).rejects.toThrow("The stream ended");
}

const ENDINGS = {
  "it is revoked": (user, { tokenId }) => user.delete(`/tokens/${tokenId}`),
  "its owner changes the password": (user) =>
    user.patch("/users/me", { password: NEW_PASSWORD, currentPassword: PASSWORD }),
  "an admin sets the password": async ({ id }) =>
    (await admin()).patch(`/users/${id}`, { password: NEW_PASSWORD }),
  "a reset link is used": async ({ id }) => {
    const { url } = succeeded(await (await admin()).post(`/users/${id}/reset-link`));
    const form = { token: url.split("#")[1], password: NEW_PASSWORD };
    return visitor().post("/password-resets/completions", form);
  },
  "the account is disabled, even for a moment": async ({ id }) => {
    const boss = await admin();
    succeeded(await boss.put(`/users/${id}/disabled`, { disabled: true }));
    return boss.put(`/users/${id}/disabled`, { disabled: false });
  },
  "the account is erased": async ({ id }) => (await admin()).delete(`/users/${id}`),
};

// A stream also looks its caller up every 20 seconds, which must not be what passes these.
const AT_ONCE = { timeout: 15_000 };

test.each(Object.entries(ENDINGS))(
  "a token and its stream end when %s",
  AT_ONCE,
  async (_, end) => {
    const user = await signUp();
    const bot = await withToken(user, "TRADE");
    await expectToEnd(bot, "open", async () => succeeded(await end(user, bot)));
  },
);

test("a pupil's token ends when the teacher draws a new password", AT_ONCE, async () => {
  const { client, game } = await hostGame([stockX(10, 11)]);
  const [pupil] = await enrolPupils(client, game.id, ["A pupil"]);
  await expectToEnd(await withToken(pupil, "TRADE"), game.id, async () =>
    succeeded(await client.post(`/pupils/${pupil.id}/password`)),
  );
});
