import { randomUUID } from "node:crypto";
import pg from "pg";
import { afterAll, expect, test, vi } from "vitest";
import { deposit } from "@/lib/domain/ledger/book";
import { Decimal } from "@/lib/domain/money/decimal";
import { closeDatabase } from "@/lib/server/1-runtime/database/database";
import { hostGame, stockX } from "@/test/replay";
import { sql } from "@/test/sql";
import { toChange } from "./commit";
import { loadPortfolio } from "./load-portfolio";
import { groupCommit } from "./write-changes";

afterAll(closeDatabase);

async function depositTo(portfolioId, amount) {
  const portfolio = await loadPortfolio(portfolioId);
  deposit(portfolio.book, new Decimal(amount), randomUUID(), portfolio.book.settledMs);
  return toChange(portfolio);
}

/** Of 1, 2, 3 and 4 to portfolios that hold 1,000. Sent together, the first goes alone and the rest as a group. */
async function fourDeposits() {
  const play = await hostGame([stockX(100, 100)], { startingCash: 1000 });
  const players = [play, ...(await Promise.all([play.join(), play.join(), play.join()]))];
  const ids = players.map(({ portfolioId }) => portfolioId);
  const read = (column) => async () =>
    (
      await sql(
        `SELECT ${column} AS value FROM "Portfolio" WHERE id = ANY($1) ORDER BY array_position($1, id)`,
        [ids],
      )
    ).map(({ value }) => value);
  const changes = await Promise.all(ids.map((id, place) => depositTo(id, place + 1)));
  return { ids, changes, cash: read("cash::int"), writers: read("xmin::text") };
}

test("changes that gather share one commit, which leaves out those that are out of date", async () => {
  const { ids, changes, cash, writers } = await fourDeposits();
  changes[2].version -= 1;
  const rival = await depositTo(ids[0], 50);
  // However slow the first is, the group waits for it.
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const written = await Promise.all([...changes, rival].map(groupCommit)).finally(vi.useRealTimers);
  expect(written).toEqual([true, true, false, true, false]);
  expect(await cash()).toEqual([1001, 1002, 1000, 1004]);
  const [, second, , fourth] = await writers();
  expect(second).toBe(fourth);
  expect(await sql(`SELECT FROM "Posting" WHERE "portfolioId" = $1`, [ids[2]])).toHaveLength(1);
});

test("of two changes to one portfolio that wait together, one is written", async () => {
  const { ids, changes, cash } = await fourDeposits();
  const rival = await depositTo(ids[1], 2);
  const written = await Promise.all([...changes, rival].map(groupCommit));
  expect(written[1]).toBe(!written[4]);
  expect(await cash()).toEqual([1001, 1002, 1003, 1004]);
});

test("a change that the database refuses fails alone", async () => {
  const { changes, cash } = await fourDeposits();
  changes[2].entries.pop();
  expect(await Promise.allSettled(changes.map(groupCommit))).toMatchObject([
    { value: true },
    { value: true },
    { reason: { message: "ledger entries must balance" } },
    { value: true },
  ]);
  expect(await cash()).toEqual([1001, 1002, 1000, 1004]);
});

test.each([
  ["is written once the lock is gone", "version", true, 1003],
  ["is refused if the holder changed it", "version + 1", false, 1000],
])("a locked portfolio holds up no other, and %s", async (_, version, written, cashAfter) => {
  const { ids, changes, cash } = await fourDeposits();
  const holder = new pg.Client(process.env.DATABASE_URL);
  await holder.connect();
  try {
    await holder.query("BEGIN");
    await holder.query(`UPDATE "Portfolio" SET version = ${version} WHERE id = $1`, [ids[2]]);
    const [first, second, locked, fourth] = changes.map(groupCommit);
    expect(await Promise.all([first, second, fourth])).toEqual([true, true, true]);
    await holder.query("COMMIT");
    expect(await locked).toBe(written);
  } finally {
    await holder.end();
  }
  expect(await cash()).toEqual([1001, 1002, cashAfter, 1004]);
});

test("a group that is held up does not hold up the next", async () => {
  const { ids, changes, cash } = await fourDeposits();
  const { userId } = await loadPortfolio(ids[0]);
  changes[0].idempotency = { userId, key: "held", fingerprint: "", outcome: "{}" };
  const holder = new pg.Client(process.env.DATABASE_URL);
  await holder.connect();
  try {
    await holder.query("BEGIN");
    await holder.query(
      `SELECT FROM "User" WHERE id = (SELECT "userId" FROM "Portfolio" WHERE id = $1) FOR UPDATE`,
      [ids[0]],
    );
    const [held, ...others] = changes.map(groupCommit);
    await Promise.all(others);
    expect(await cash()).toEqual([1000, 1002, 1003, 1004]);
    await holder.query("COMMIT");
    expect(await held).toBe(true);
  } finally {
    await holder.end();
  }
});
