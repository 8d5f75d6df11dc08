import { randomBytes } from "node:crypto";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { knownMigrations, migrate } from "./migrate";

async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(text).finally(() => client.end())).rows;
}

async function emptyDatabase() {
  const shared = process.env.DATABASE_URL;
  const name = `migrate_${randomBytes(6).toString("hex")}`;
  await query(shared, `CREATE DATABASE ${name}`);
  onTestFinished(async () => void (await query(shared, `DROP DATABASE ${name} WITH (FORCE)`)));
  return Object.assign(new URL(shared), { pathname: name }).href;
}

async function recorded(url) {
  const rows = await query(url, "SELECT migration_name FROM _prisma_migrations ORDER BY 1");
  return rows.map((row) => row.migration_name);
}

test("servers that start together apply each migration once", async () => {
  const url = await emptyDatabase();
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(await recorded(url)).toEqual(knownMigrations());
});

test("a migration that fails part of the way leaves nothing, and runs at the next start", async () => {
  const url = await emptyDatabase();
  await migrate(url, []);
  await query(url, `CREATE TABLE "User" ()`);
  await expect(migrate(url)).rejects.toThrow(/_tables: relation "User" already exists/);
  const tables = await query(url, "SELECT tablename FROM pg_tables WHERE schemaname = 'public'");
  expect(tables.map((row) => row.tablename).sort()).toEqual(["User", "_prisma_migrations"]);
  expect(await recorded(url)).toEqual([]);

  await query(url, `DROP TABLE "User"`);
  await migrate(url);
  expect(await recorded(url)).toEqual(knownMigrations());
});

test("another program's database is refused", async () => {
  const url = await emptyDatabase();
  await query(url, "CREATE TABLE library_loans ()");
  await expect(migrate(url)).rejects.toThrow(/it is not empty/);
});
