import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { DAY_MS, dayOf } from "@/lib/domain/time/time";
import { ADMIN_ENV } from "@/test/admin-account";
import { busyUser } from "@/test/busy-user";
import { PASSWORD, signUp, succeeded, visitor } from "@/test/player";
import { runCommand } from "@/test/run-command";
import { contentsOf, emptyDatabase } from "@/test/scratch-database";
import { scratchFolder } from "@/test/scratch-folder";
import { sql } from "@/test/sql";
import { startInstall } from "@/test/start-install";
import { backUp } from "../backup/back-up";
import { restore } from "../backup/restore";

const BUY = { type: "BUY", ticker: "X", quantity: 1 };
let source;
let busy;

beforeAll(async () => {
  source = await startInstall({
    env: {
      ...ADMIN_ENV,
      RATE_LIMITS: "off",
    },
  });
  vi.stubEnv("TEST_SERVER_URL", source.url);
  vi.stubEnv("DATABASE_URL", source.databaseUrl);
  busy = await busyUser({ startingCash: "10000000" });
  await sql(`UPDATE "Comment" SET text = $1`, ["Tab\t, é, 💶 and a line\n\\.\nof its own"]);
});
afterAll(() => source?.stop());

async function succeeds(args, settings) {
  const result = await runCommand(args, settings);
  expect(result).toMatchObject({ exitCode: 0, stderr: "" });
  return result.stdout;
}

async function transactionIds(url) {
  return (await sql(`SELECT id FROM "Transaction"`, [], url)).map(({ id }) => id);
}

test("a backup made during trading serves from an external database", async () => {
  const file = path.join(scratchFolder(), "night.backup");
  const { user, friend, play, pictureId } = busy;
  let isTrading = true;
  const trading = [play, friend].map(async (player) => {
    while (isTrading) succeeded(await player.trade("BUY", 1, "X"));
  });
  const before = await transactionIds(source.databaseUrl);
  await succeeds(["backup", file], { DATA_DIR: source.dataDir }).finally(() => (isTrading = false));
  await Promise.all(trading);
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(readdirSync(path.dirname(file))).toEqual(["night.backup"]);

  const env = { DATABASE_URL: await emptyDatabase() };
  await succeeds(["restore", file], env);
  const restored = await transactionIds(env.DATABASE_URL);
  expect(restored).toEqual(expect.arrayContaining(before));
  expect(restored.length).toBeGreaterThan(before.length);

  const copy = await startInstall({ env });
  onTestFinished(() => copy.stop());
  const sameBrowser = visitor(copy.url, { cookie: user.cookie() });
  succeeded(await visitor(copy.url).post("/users/login", { id: user.id, password: PASSWORD }));
  const picture = await user.get(`/images/users/${pictureId}`);
  expect(picture.status).toBe(200);
  expect((await sameBrowser.get(`/images/users/${pictureId}`)).bytes).toEqual(picture.bytes);
  const submission = succeeded(await sameBrowser.get(busy.team.submissionPath));
  expect(submission).toEqual(succeeded(await user.get(busy.team.submissionPath)));
  const { answer, feedback } = busy.texts;
  expect(submission.work[0]).toMatchObject({ text: answer, points: 3.5, comment: feedback });
  const [from, to] = [90, 30].map((daysAgo) => dayOf(Date.now() - daysAgo * DAY_MS));
  const history = `/products/stocks/AAPL/histo?fd=${from}&td=${to}`;
  const { content: bars } = succeeded(await user.get(history));
  expect(bars.length).toBeGreaterThan(30);
  expect(succeeded(await sameBrowser.get(history)).content).toEqual(bars);
  succeeded(
    await sameBrowser.post("/actions/transactions", { ...BUY, portfolioId: play.portfolioId }),
  );
  await signUp({}, copy.url);
  expect(await succeeds(["verify"], env)).toContain(`, ${restored.length + 1} transactions`);
});

test("a new data folder gets every row, and a database that holds data is left alone", async () => {
  const folder = scratchFolder();
  const [first, second, dataDir] = ["1", "2", "data"].map((name) => path.join(folder, name));
  const original = await vi.waitFor(async () => {
    const contents = await contentsOf(source.databaseUrl);
    await backUp(source.databaseUrl, first);
    expect(await contentsOf(source.databaseUrl)).toEqual(contents);
    return contents;
  }, 60_000);

  writeFileSync(second, readFileSync(first).subarray(0, -1));
  const damaged = await runCommand(["restore", second], { DATA_DIR: dataDir });
  expect(damaged).toMatchObject({ exitCode: 1, stderr: expect.stringMatching(/^.*damaged.*\n$/) });
  expect(existsSync(dataDir)).toBe(false);

  await succeeds(["restore", first], { DATA_DIR: dataDir });
  const [again, taken] = await Promise.all([
    runCommand(["restore", first], { DATA_DIR: dataDir }),
    runCommand(["backup", second], { DATA_DIR: dataDir }),
  ]);
  expect(again).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("postgres.old") });
  expect(taken).toMatchObject({ exitCode: 1, stderr: expect.stringContaining("--force") });
  await succeeds(["backup", second, "--force"], { DATA_DIR: dataDir });

  const external = await emptyDatabase();
  await restore(external, second);
  await expect(restore(external, first)).rejects.toThrow("is not empty");
  expect(await contentsOf(external)).toEqual(original);
});

test("verify names each kind of tampering", async () => {
  const file = path.join(scratchFolder(), "copy");
  const DATABASE_URL = await emptyDatabase();
  await backUp(source.databaseUrl, file);
  await restore(DATABASE_URL, file);
  const mine = `'${busy.play.portfolioId}'`;
  const theirs = `'${busy.friend.portfolioId}'`;
  const firstOf = (table, portfolio, where = "true") =>
    `(SELECT id FROM "${table}" WHERE "portfolioId" = ${portfolio} AND ${where} ORDER BY sequence LIMIT 1)`;
  await sql(
    `ALTER TABLE "Posting" DISABLE TRIGGER USER; ALTER TABLE "LedgerEntry" DISABLE TRIGGER USER;
     UPDATE "Portfolio" SET cash = 0.01, "realizedProfit" = 2, "startingCash" = 3, "adjustedCash" = 4,
       "returnBase" = 5 WHERE id = ${mine};
     UPDATE "Position" SET quantity = 0.5, cost = 7 WHERE "portfolioId" = ${mine};
     DELETE FROM "Position" WHERE "portfolioId" = ${theirs};
     INSERT INTO "Position" VALUES (${theirs}, 'GIFT', 8, 0);
     UPDATE "Posting" SET "cashAfter" = 9 WHERE id = ${firstOf("Posting", mine)};
     UPDATE "LedgerEntry" SET quantity = 1 WHERE account = 'CAPITAL' AND "postingId" = ${firstOf("Posting", theirs)};
     UPDATE "Transaction" SET amount = -1 WHERE id = ${firstOf("Transaction", mine)};
     UPDATE "Order" SET status = 'OPEN' WHERE id = ${firstOf("Order", mine)};
     UPDATE "Posting" SET "eventKey" = 'trade:none' WHERE id = ${firstOf("Posting", theirs, "kind = 'TRADE'")}`,
    [],
    DATABASE_URL,
  );
  const { exitCode, stdout, stderr } = await runCommand(["verify"], { DATABASE_URL });
  const differences = [
    `of ${busy.user.id}: the cash is 0.01,`,
    "the realised profit is 2, and the ledger gives 0.",
    "the starting cash is 3, and the ledger gives 10000000.",
    "the adjusted cash is 4, and the ledger gives 0.",
    "the base of the return is 5, and the ledger gives 10000000.",
    "the quantity of X is 0.5,",
    "the cost of X is 7,",
    "the quantity of X is 0,",
    "the cost of X is 0,",
    "the quantity of GIFT is 8, and the ledger gives 0.",
    "is 9, and the ledger gives 10000000.",
    "add up to 0 in money and 1 in shares",
    "moves 3 X for -1, and the ledger gives 3 X for -300.",
    "is open, and has the transaction",
    "has no posting",
    '"trade:none" has no transaction',
  ];
  for (const difference of differences) expect(stdout).toContain(difference);
  expect(stderr).toContain(`Found ${differences.length} differences`);
  expect(exitCode).toBe(1);
});

test("a team is restored whole, and erasing its captain there leaves the ledger clean", async () => {
  const file = path.join(scratchFolder(), "teams.backup");
  const env = { DATABASE_URL: await emptyDatabase() };
  await backUp(source.databaseUrl, file);
  await restore(env.DATABASE_URL, file);
  const copy = await startInstall({ env });
  onTestFinished(() => copy.stop());
  const { user, friend, team } = busy;
  const [captain, mate] = [user, friend.client].map(({ cookie }) =>
    visitor(copy.url, { cookie: cookie() }),
  );
  const read = async (route) => succeeded(await mate.get(route));
  async function authors() {
    const lists = [`/orders`, `/proposals`].map((list) => `${list}?portfolio=${team.portfolioId}`);
    const pages = await Promise.all([...lists, `/teams/${team.id}/messages`].map(read));
    return pages.map(({ content }) => content.map(({ userId }) => userId));
  }
  const [own, mates] = [user.id, friend.client.id];
  expect(await authors()).toEqual([
    [mates, own, own],
    [own, mates, own, own],
    [mates, own],
  ]);

  succeeded(await captain.delete("/users/me"));
  expect(await authors()).toEqual([[mates, "", ""], ["", mates, "", ""], [mates]]);
  // Three shares at 10 were bought, and an order for one more at 1 still waits.
  expect(await read(`/portfolios/${team.portfolioId}`)).toMatchObject({
    userId: mates,
    cash: "99970.00",
    reservedCash: "1.00",
  });
  expect(await succeeds(["verify"], env)).toContain("No differences");
});
