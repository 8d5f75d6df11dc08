import { afterAll, expect, test } from "vitest";
import { closeDatabase, db, run } from "../database/database";
import { loggedError } from "./logged-error";

const SECRET = "hush-hush";
const direct = (text) => run({ name: text.slice(0, 60), text }, [SECRET]);
const NULL_COUNT = `INSERT INTO "RateWindow" VALUES ($1, NULL, now())`;
const failCheck = () =>
  db().$transaction([
    db().$executeRaw`CREATE TEMP TABLE checked (value text CHECK (value = '')) ON COMMIT DROP`,
    db().$executeRaw`INSERT INTO checked VALUES (${SECRET})`,
  ]);

afterAll(closeDatabase);

test.each([
  ["a value of the wrong type", "22P02", () => direct("SELECT $1::text::int")],
  ["a row that is refused", "23502", () => direct(NULL_COUNT)],
  ["Prisma's raw value", "22P02", () => db().$queryRaw`SELECT ${SECRET}::text::int`],
  ["Prisma's raw row", "23514", failCheck],
  ["Prisma's arguments", undefined, () => db().session.create({ data: { tokenHash: SECRET } })],
  ["broken JSON", undefined, async () => JSON.parse(SECRET)],
])("the error of %s is logged without the value", async (_, code, fail) => {
  const error = await fail().catch((thrown) => thrown);
  expect(JSON.stringify([error.message, error])).toContain(SECRET);
  const logged = loggedError(new Error("outer", { cause: error }));
  expect(JSON.stringify(logged)).not.toContain(SECRET);
  expect(logged.cause.code).toBe(code);
  expect(logged.stack[0]).toContain("logged-error.api.test.ts");
});

test.each([
  ["no postgresql://me:p@ss@db:5432/game?password=x here", "no postgresql://db:5432 here"],
  ["smtps://me:p%2Fss@mail.example.org", "smtps://mail.example.org"],
  ["at https://example.org/join/ABCD?code=1#t", "at https://example.org"],
  [`bad paperstreet_${"0f".repeat(32)}`, "bad [token]"],
  ['column "x" does not exist', 'column "x" does not exist'],
])("%s is logged as %s", (message, logged) => {
  expect(loggedError(new Error(message)).message).toBe(logged);
});
