import { beforeAll, expect, test } from "vitest";
import { busyUser } from "@/test/busy-user";
import { createDataset, REAL_DATA_DIR } from "@/test/datasets";
import { admin, signUp, succeeded } from "@/test/player";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";

/** Each column that names a user, and where the export has its rows. */
const EXPORTED_IN = {
  "Activity.userId": "activity",
  "Announcement.hostId": "announcements",
  "Announcement.playerId": "resetsByHosts",
  "AnnouncementReader.userId": "announcementsRead",
  "AuditRecord.actorId": "auditedDeeds",
  "AuditRecord.subjectId": "auditRecords",
  "CoHost.userId": "coHostedGames",
  "Comment.userId": "comments",
  "Dataset.ownerId": "datasets",
  "Follow.followedId": "followers",
  "Follow.followerId": "following",
  "ForecastAnswer.userId": "forecastAnswers",
  "Game.hostId": "hostedGames",
  "IdempotencyKey.userId": "idempotencyKeys",
  "Identity.userId": "identities",
  "Like.userId": "likes",
  "Membership.userId": "memberships",
  "PasswordReset.userId": "passwordResets",
  "PersonalToken.userId": "tokens",
  "Picture.userId": "picture",
  "PlayerSection.userId": "sections",
  "Portfolio.userId": "portfolios",
  "PriceAlert.userId": "alerts",
  "Proposal.userId": "proposals",
  "ProposalVote.userId": "votes",
  "Session.userId": "devices",
  "Team.captainId": "captainedTeams",
  "TeamMessage.userId": "teamMessages",
  "User.createdById": "pupils",
  "WatchedInstrument.userId": "watchlist",
};

let busy, answer;

beforeAll(async () => {
  busy = await busyUser();
  const { user, pupil } = busy;
  const other = await hostGame([]);
  succeeded(await user.post("/games/join", { joinCode: other.game.joinCode }));
  succeeded(
    await other.client.patch(`/games/${other.game.id}/members/${user.id}`, { role: "CO_HOST" }),
  );
  succeeded(await user.delete(`/users/${pupil.id}`));
  const newPupils = [{ id: `${user.id}-p`, fullName: "Another pupil" }];
  succeeded(await user.post(`/games/${busy.game.id}/pupils`, { newPupils }));
  answer = await user.get("/users/me/export");
});

test("every foreign key to a user has its rows in the export", async () => {
  const keys = await sql(`
    SELECT own.table_name AS "table", own.column_name AS "column"
    FROM information_schema.referential_constraints r
    JOIN information_schema.key_column_usage own USING (constraint_schema, constraint_name)
    JOIN information_schema.table_constraints target
      ON (target.constraint_schema, target.constraint_name) = (r.unique_constraint_schema, r.unique_constraint_name)
    WHERE target.table_name = 'User' AND r.constraint_schema = current_schema`);
  expect(keys.map(({ table, column }) => `${table}.${column}`).sort()).toEqual(
    Object.keys(EXPORTED_IN).sort(),
  );
  const lists = { ...answer.body, picture: [answer.body.account.picture] };
  for (const { table, column } of keys) {
    const stored = await sql(`SELECT FROM "${table}" WHERE "${column}" = $1`, [busy.user.id]);
    const name = EXPORTED_IN[`${table}.${column}`];
    expect(stored.length, name).toBeGreaterThan(0);
    expect(lists[name], name).toHaveLength(stored.length);
  }
});

test("it holds the user's own figures and words", async () => {
  const { user, texts, game } = busy;
  const { account, portfolios, transactions, ledger, orders, alerts, datasetInstruments } =
    answer.body;
  expect(answer.headers.get("content-disposition")).toContain(`paper-street-${user.id}.json`);
  expect(account).toMatchObject({
    id: user.id,
    fullName: texts.fullName,
    headline: texts.headline,
  });
  const { bytes } = await user.get(`/images/users/${busy.pictureId}`);
  expect(account.picture).toBe(`data:image/webp;base64,${bytes.toString("base64")}`);
  expect(portfolios.find((portfolio) => portfolio.game.id === game.id)).toMatchObject({
    cash: "99700",
    positions: [{ ticker: "X", quantity: "3", cost: "300" }],
  });
  const inTeam = { portfolioId: busy.team.portfolioId, quantity: "2", note: texts.proposal };
  expect(transactions).toMatchObject([{ quantity: "3", price: "100", note: texts.note }, inTeam]);
  expect(orders).toMatchObject([{ quantity: "3" }, { quantity: "1" }, inTeam, { status: "OPEN" }]);
  expect(answer.body.proposals[0]).toMatchObject({ note: texts.proposal, status: "PASSED" });
  expect(answer.body.teamMessages).toMatchObject([{ text: texts.message }]);
  const cash = ledger
    .filter(({ portfolioId }) => portfolioId === game.portfolioId)
    .map(({ entries }) => entries.find((entry) => entry.account === "CASH").amount);
  expect(cash).toEqual(["100000", "-300", "-100", "100"]);
  expect(alerts[0].price).toBe("0.00000001");
  expect(answer.body.comments[0].text).toBe(texts.comment);
  expect((await user.get(datasetInstruments[0].pricesAt)).body.content).toHaveLength(200);
});

test("it holds no secret, and nothing private of others", async () => {
  const { user, friend, texts, game } = busy;
  const [hashes] = await sql(
    `SELECT "passwordHash", s."tokenHash", t."tokenHash" AS "personalHash" FROM "User" u
     JOIN "Session" s ON s."userId" = u.id JOIN "PersonalToken" t ON t."userId" = u.id WHERE u.id = $1`,
    [user.id],
  );
  const others = [
    `${friend.client.id}@`,
    friend.portfolioId,
    "The friend's words",
    "Another pupil",
  ];
  const forbidden = [...Object.values(hashes), texts.resetHash, game.joinCode, ...others];
  expect(forbidden.filter((text) => answer.bytes.includes(text))).toEqual([]);
});

test("a blind game's secrets stay out, even of its host's", async () => {
  const { client } = await hostGame([stockX(100, 101, 102)], { blind: true });
  const { body, bytes } = await client.get("/users/me/export");
  expect(body.hostedGames).toMatchObject([{ blind: true, datasetId: null }]);
  expect(JSON.stringify([body.hostedGames, body.portfolios, body.ledger])).not.toContain("2020-");
  expect(String(bytes)).not.toMatch(/dayShift|masks/);
});

test("a long list comes whole, and an admin's download is audited", async () => {
  const [user, boss] = [await signUp(), await admin()];
  await sql(
    `INSERT INTO "DatasetRate" SELECT $1, 'USD', '2000-01-01'::date + n, n FROM generate_series(1, 2000) n`,
    [await createDataset(user, stockX(1, 2))],
  );
  const { datasetRates } = succeeded(await boss.get(`/users/${user.id}/export`));
  expect(datasetRates.map(({ perEuro }) => perEuro)).toEqual(
    Array.from({ length: 2000 }, (_, at) => String(at + 1)),
  );
  expect((await boss.get(`/audit-records?user=${user.id}`)).body.content).toMatchObject([
    { action: "DATA_EXPORTED", actorId: boss.id },
  ]);
});

test("no row is lost or repeated where a page ends among equals, or a dataset ends", async () => {
  const user = await signUp();
  for (let count = 0; count < 2; count++) {
    await sql(
      `INSERT INTO "DatasetRate" SELECT $1, currency, '2000-01-01'::date + n, n
       FROM generate_series(1, 700) n, unnest(ARRAY['GBP', 'USD']) currency`,
      [await createDataset(user)],
    );
  }
  await sql(
    `INSERT INTO "WatchedInstrument" (id, "userId", "gameId", ticker, "createdAt")
     SELECT $1 || n, $1, "gameId", 'T' || n, now() FROM "Portfolio", generate_series(1, 2500) n
     WHERE "userId" = $1`,
    [user.id],
  );
  const { datasetRates, watchlist, ledger } = succeeded(await user.get("/users/me/export"));
  await sql(`DELETE FROM "WatchedInstrument" WHERE "userId" = $1`, [user.id]);
  const counts = (rows) => [rows.length, new Set(rows.map((row) => JSON.stringify(row))).size];
  expect(counts(datasetRates)).toEqual([2800, 2800]);
  expect(counts(watchlist)).toEqual([2500, 2500]);
  expect(ledger[0]).not.toHaveProperty("sequence");
});

test.skipIf(!REAL_DATA_DIR)(
  "all the ECB's rates take seconds",
  async () => {
    const user = await signUp();
    const id = await createDataset(user, { real: "fx/eurofxref-hist.csv" });
    const stored = await sql(`SELECT FROM "DatasetRate" WHERE "datasetId" = $1`, [id]);
    const startMs = performance.now();
    const { datasetRates } = succeeded(await user.get("/users/me/export"));
    expect(performance.now() - startMs).toBeLessThan(40_000);
    expect(stored.length).toBeGreaterThan(200_000);
    expect(datasetRates).toHaveLength(stored.length);
  },
  60_000,
);

test("the eleventh download in a row is refused", async () => {
  const user = await signUp();
  for (let count = 0; count < 10; count++) succeeded(await user.get("/users/me/export"));
  const { status, body, headers } = await user.get("/users/me/export");
  expect([status, body.i18nKey]).toEqual([429, "error.api.user.export.too.often"]);
  expect(Number(headers.get("retry-after"))).toBeGreaterThan(0);
});
