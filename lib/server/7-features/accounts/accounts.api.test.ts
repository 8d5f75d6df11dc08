import { describe, expect, test } from "vitest";
import { admin, newUsername, PASSWORD, signUp, visitor } from "@/test/player";
import { sql } from "@/test/sql";

const signIn = (id, password, client = visitor()) => client.post("/users/login", { id, password });
const fieldsOf = ({ status, body }) => `${status} ${body.fields.map(({ field }) => field)}`;

describe("signing up", () => {
  test("signs in, keeps the name's case and opens a portfolio", async () => {
    const client = visitor();
    const id = `A${newUsername()}`;
    const made = await client.post(
      "/users",
      { id, email: `${id}@example.org`, password: PASSWORD, role: "ADMIN" },
      { "accept-language": "es" },
    );
    expect([made.status, made.headers.get("location")]).toEqual([201, `/api/users/${id}`]);
    expect(made.headers.get("set-cookie")).toMatch(/HttpOnly; SameSite=Lax$/);
    expect(made.body).toMatchObject({
      id,
      role: "USER",
      language: "ES",
      currency: "USD",
      balance: "100000.00",
    });
    expect((await client.get(`/users/${id.toUpperCase()}`)).body).toEqual(made.body);
    const [stored] = await sql(`SELECT "passwordHash" FROM "User" WHERE id = $1`, [id]);
    expect(stored.passwordHash).toMatch(/^\$argon2id\$/);
  });

  test("in yen starts with ten million", async () => {
    expect((await (await signUp({ currency: "JPY" })).get("/users/me")).body.balance).toBe(
      "10000000",
    );
  });

  test.each(["me", "Login", "ab", "a b c", "x".repeat(31), "émile", "a.json"])(
    "as %s is refused",
    async (id) => {
      const answer = await visitor().post("/users", {
        id,
        email: "a@example.org",
        password: PASSWORD,
      });
      expect([answer.status, answer.body.fields[0].field]).toEqual([400, "id"]);
    },
  );

  test("with a taken name or address is a 409 at that field, also in a race", async () => {
    const id = newUsername();
    const form = { id, email: `${id}@example.org`, password: PASSWORD };
    const race = await Promise.all([1, 2, 3].map(() => visitor().post("/users", form)));
    expect(race.map(({ status }) => status).sort()).toEqual([201, 409, 409]);
    expect(
      fieldsOf(
        await visitor().post("/users", { ...form, id: id.toUpperCase(), email: `x${form.email}` }),
      ),
    ).toBe("409 id");
    expect(
      fieldsOf(
        await visitor().post("/users", { ...form, id: `x${id}`, email: form.email.toUpperCase() }),
      ),
    ).toBe("409 email");
  });

  test("works for forty pupils behind one address at once, and each can trade", async () => {
    const pupils = await Promise.all(Array.from({ length: 40 }, () => signUp()));
    const trades = await Promise.all(
      pupils.map((pupil) =>
        pupil.post("/actions/transactions", { type: "BUY", ticker: "KO", quantity: 1 }),
      ),
    );
    expect(trades.map(({ status }) => status)).toEqual(Array(40).fill(201));
  });
});

describe("signing in", () => {
  test("says the same for a wrong name and a wrong password", async () => {
    const { id } = await signUp();
    const answers = [await signIn(id, "wrong password"), await signIn(newUsername(), PASSWORD)];
    const said = answers.map(({ status, body }) => [status, body.error, body.i18nKey]);
    expect(said[0]).toEqual(said[1]);
    expect(said[0][0]).toBe(401);
    expect((await signIn(id.toUpperCase(), PASSWORD)).body.id).toBe(id);
  });

  test("and out makes the old cookie worthless", async () => {
    const player = await signUp();
    const cookie = player.cookie();
    expect((await player.post("/users/logout")).status).toBe(200);
    expect((await visitor().get("/users/me", { cookie })).status).toBe(401);
  });

  test("is slowed after five wrong passwords, even in a burst, for that name only", async () => {
    const [target, classmate] = [await signUp(), await signUp()];
    const burst = await Promise.all(
      Array.from({ length: 12 }, () => signIn(target.id, "wrong password")),
    );
    expect(burst.filter(({ status }) => status === 401)).toHaveLength(5);
    const slowed = burst.filter(({ status }) => status === 429);
    expect(slowed).toHaveLength(7);
    expect(Number(slowed[0].headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await signIn(classmate.id, PASSWORD)).status).toBe(200);
    await expect
      .poll(async () => (await signIn(target.id, PASSWORD)).status, {
        timeout: 20_000,
        interval: 1_000,
      })
      .toBe(200);
  });
});

describe("an account", () => {
  test("is private in part, hidden from visitors, and changed only by its owner or an admin", async () => {
    const [owner, other, boss] = [
      await signUp({ fullName: "Owner" }),
      await signUp(),
      await admin(),
    ];
    const path = `/users/${owner.id}`;
    expect((await visitor().get(path)).status).toBe(401);
    expect((await other.get(path)).body).toEqual({
      id: owner.id,
      fullName: "Owner",
      headline: null,
      profileImg: null,
      links: [
        { rel: "self", href: `/api${path}` },
        { rel: "profile", href: `/api${path}/profile` },
        { rel: "feed", href: `/api/users/feed?user=${owner.id}` },
        { rel: "follow", href: `/api${path}/follow` },
      ],
    });
    expect((await other.get(`${path}?fields=id,email`)).body).toEqual({ id: owner.id });
    expect((await other.get(`/users?q=${owner.id}@`)).body.content).toEqual([]);
    expect((await other.patch(path, { fullName: "x" })).status).toBe(403);
    expect((await other.delete(path)).status).toBe(403);
    expect((await boss.patch(path, { language: "FR" })).body).toMatchObject({
      fullName: "Owner",
      language: "FR",
      email: `${owner.id}@example.org`,
    });
  });

  test("is searched by text, not by pattern", async () => {
    expect((await (await signUp()).get("/users?q=%25")).body.content).toEqual([]);
  });

  test("changes currency without moving money", async () => {
    const player = await signUp();
    expect((await player.patch("/users/me", { currency: "JPY" })).body).toMatchObject({
      currency: "JPY",
      balance: "100000.00",
    });
    expect((await player.get(`/portfolios/${player.portfolioId}`)).body.currency).toBe("USD");
  });

  test("needs its current password for a new one, and then signs out other devices", async () => {
    const player = await signUp();
    const phone = visitor();
    await signIn(player.id, PASSWORD, phone);
    const change = { password: "a brand new password", fullName: "Changed" };
    expect(fieldsOf(await player.patch("/users/me", change))).toBe("400 currentPassword");
    expect(fieldsOf(await player.patch("/users/me", { ...change, currentPassword: "guess" }))).toBe(
      "400 currentPassword",
    );
    expect((await phone.get("/users/me")).body.fullName).toBeNull();
    expect((await player.patch("/users/me", { ...change, currentPassword: PASSWORD })).status).toBe(
      200,
    );
    expect([(await player.get("/users/me")).status, (await phone.get("/users/me")).status]).toEqual(
      [200, 401],
    );
    expect([
      (await signIn(player.id, PASSWORD)).status,
      (await signIn(player.id, change.password)).status,
    ]).toEqual([401, 200]);
  });

  test("is erased with its ledger, and leaves a game that others play", async () => {
    const [host, guest] = [await signUp(), await signUp()];
    const game = (
      await host.post("/games", {
        name: "Club",
        feed: "SIMULATED",
        currency: "EUR",
        startingCash: 500,
      })
    ).body;
    await guest.post(`/games/${game.id}/members`, { joinCode: game.joinCode });
    await host.post("/actions/transactions", { type: "BUY", ticker: "KO", quantity: 1 });
    expect((await host.delete("/users/me")).status).toBe(204);
    expect((await host.get("/users/me")).status).toBe(401);
    expect(await sql(`SELECT FROM "Posting" WHERE "portfolioId" = $1`, [host.portfolioId])).toEqual(
      [],
    );
    expect((await guest.get(`/games/${game.id}`)).body).toMatchObject({
      hostId: null,
      playerCount: 1,
    });
  });
});
