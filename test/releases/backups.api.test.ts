import { readdirSync } from "node:fs";
import path from "node:path";
import sharp from "sharp";
import { expect, onTestFinished, test } from "vitest";
import { withConnection } from "@/bin/postgres/connection";
import { applyMigrations, knownMigrations } from "@/bin/postgres/migrations";
import manifest from "@/package.json";
import { admin, PASSWORD, succeeded, visitor } from "../player";
import { playing } from "../replay";
import { runCommand } from "../run-command";
import { emptyDatabase } from "../scratch-database";
import { sql } from "../sql";
import { startInstall } from "../start-install";

// Each figure is worked out from the prices and trades in make-backup.ts. Each trade costs 5.

const FILES = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".backup"));

async function signIn(url, id) {
  const client = visitor(url);
  succeeded(await client.post("/users/login", { id, password: PASSWORD }));
  return client;
}

async function list(client, route) {
  return succeeded(await client.get(route)).content;
}

async function expectUsers(url, player) {
  expect(await list(await admin(url), "/users")).toMatchObject([
    { id: "headmaster", role: "ADMIN", balance: "100000.00" },
    { id: "player", role: "USER", fullName: "Example player", language: "DE", balance: "10000000" },
    { id: "pupil", role: "USER", pupil: true, language: "ES", email: null, balance: null },
    { id: "teacher", role: "TEACHER", email: "teacher@example.org", balance: "100000.00" },
  ]);
  const picture = await player.get(succeeded(await player.get("/users/me")).profileImg);
  const { channels } = await sharp(picture.bytes).stats();
  // Teal, give or take what WebP loses.
  for (const [at, level] of [0, 128, 128].entries())
    expect(channels[at].mean).toBeCloseTo(level, -1);
}

async function expectPlayer(play) {
  expect(await play.portfolio()).toMatchObject({
    cash: "8110.00", // 10,000 − (30 × 100 + 5) + (10 × 110 − 5) + 40 × 0.50
    reservedCash: "565.00", // 10 × 56 + 5
    realizedProfit: "93.33", // 1,095 − 3,005 / 3
    positions: [{ ticker: "X", quantity: "40", cost: "2003.33" }],
  });
  const orders = await list(play.client, `/orders?portfolio=${play.portfolioId}`);
  expect(orders).toMatchObject([
    { type: "BUY", quantity: "10", status: "OPEN", note: "On a dip" },
    { type: "SELL", quantity: "5", status: "CANCELLED" },
    { type: "SELL", quantity: "10", status: "FILLED" },
    { type: "BUY", quantity: "30", status: "FILLED" },
  ]);
  const about = `targetActionId=${orders[3].transactionId}`;
  expect(await list(play.client, `/actions/likes?${about}`)).toMatchObject([{ userId: "teacher" }]);
  expect(await list(play.client, `/actions/comments?${about}`)).toMatchObject([
    { text: "Why X?\nÉ 💶" },
  ]);
}

async function expectStandings(teacher, ended, running) {
  expect(await list(teacher, `/games/${ended.id}/leaderboard`)).toMatchObject([
    { userId: "teacher", equity: "10165.00" }, // 10,000 − 1,005 + 20 × 0.50 + 20 × 58
  ]);
  expect(await list(teacher, `/games/${running.id}/leaderboard`)).toMatchObject([
    { userId: "player", equity: "10590.00", returnPercent: "5.90" }, // 8,110 + 40 × 62
    // 10,000 + 1,995 + 500 − 100 × 17, and around the host's 500: 10,095 / 10,000 × 10,795 / 10,595
    { userId: "pupil", equity: "10795.00", returnPercent: "2.86" },
    { userId: "teacher", equity: "10000.00", returnPercent: "0.00" },
  ]);
}

/** Release 0.1.0 knew a player by their portfolio. */
async function expectMemberships(databaseUrl) {
  const [players, members] = await Promise.all(
    [
      `SELECT "userId", "gameId", bool_or("closedAt" IS NULL) AS plays FROM "Portfolio" GROUP BY 1, 2`,
      `SELECT "userId", "gameId", "leftAt" IS NULL AS plays FROM "Membership" WHERE "teamId" IS NULL`,
    ].map((query) => sql(`${query} ORDER BY 1, 2`, [], databaseUrl)),
  );
  expect(players).toHaveLength(7);
  expect(members).toEqual(players);
}

test("this release has its backup", () => {
  expect(FILES).toContain(`${manifest.version}.backup`);
});

test.each(FILES)("%s restores, migrates, and its game plays on", async (file) => {
  const env = { DATABASE_URL: await emptyDatabase() };
  const restored = await runCommand(["restore", path.join(import.meta.dirname, file)], env);
  expect(restored).toMatchObject({ exitCode: 0, stderr: "" });
  const { url, stop } = await startInstall({ env });
  onTestFinished(async () => void (await stop()));
  const [teacher, player] = await Promise.all(
    ["teacher", "player", "pupil"].map((id) => signIn(url, id)),
  );
  await expectUsers(url, player);

  const games = await list(teacher, "/games?sort=name");
  const [ended, running] = games.filter(({ feed }) => feed === "REPLAY");
  expect([ended, running]).toMatchObject([
    {
      name: "Ended",
      hostId: "teacher",
      playerCount: 1,
      clock: { date: "2020-01-06", ended: true },
    },
    {
      name: "Running",
      allowShort: true,
      playerCount: 3,
      clock: { date: "2020-01-04", ended: false },
    },
  ]);
  await expectStandings(teacher, ended, running);
  await expectMemberships(env.DATABASE_URL);
  const members = await list(teacher, `/games/${running.id}/members`);
  expect(members.map(({ userId }) => userId).sort()).toEqual(["player", "pupil", "teacher"]);
  expect(await list(teacher, `/games/${running.id}/former-members`)).toEqual([]);
  const play = playing(player, succeeded(await player.get(`/games/${running.id}`)).portfolioId);
  await expectPlayer(play);

  // The next day's low of 54 fills the waiting order at its limit.
  succeeded(await teacher.post(`/games/${running.id}/clock`, { advance: 1 }));
  expect(await play.portfolio()).toMatchObject({
    cash: "7545.00",
    positions: [{ quantity: "50" }],
  });
  expect(await runCommand(["verify"], env)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringContaining("No differences in 7 portfolios, 5 transactions"),
  });
});

test("players of 0.1.0 who were reset or removed keep their standing", async () => {
  const url = await emptyDatabase();
  const released = (name) => name < "20261222";
  const migrate = (names) => withConnection(url, (client) => applyMigrations(client, names));
  await migrate(knownMigrations().filter(released));
  await sql(
    `INSERT INTO "User" (id, "lowerId", language, currency)
       SELECT id, id, 'EN', 'USD' FROM unnest(ARRAY['reset', 'removed']) id;
     INSERT INTO "Game" (id, name, feed) VALUES ('class', 'Class', 'SIMULATED');
     INSERT INTO "Portfolio"
       (id, "userId", "gameId", "resetCount", currency, "startingCash", "openedAt", "settledAt", "closedAt")
     SELECT who || resets, who, 'class', resets, 'USD', 1, '2020-01-01', '2020-01-01', closed::timestamptz
     FROM (VALUES ('reset', 0, '2020-01-02Z'), ('reset', 1, NULL),
       ('removed', 0, '2020-01-02Z'), ('removed', 1, '2020-01-03Z')) AS was (who, resets, closed)`,
    [],
    url,
  );
  await migrate(knownMigrations().filter((name) => !released(name)));
  expect(await sql(`SELECT "userId", "leftAt" FROM "Membership" ORDER BY 1`, [], url)).toEqual([
    { userId: "removed", leftAt: new Date("2020-01-03") },
    { userId: "reset", leftAt: null },
  ]);
});
