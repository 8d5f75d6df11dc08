import { randomBytes } from "node:crypto";
import { onTestFinished } from "vitest";
import { withConnection } from "@/bin/postgres/connection";
import { applyMigrations, knownMigrations } from "@/bin/postgres/migrations";
import { sql } from "./sql";

const SHARED_URL = process.env.DATABASE_URL;

/** A new database on the shared PostgreSQL. Its address is that of its owner, who is no superuser. */
export async function createDatabase() {
  const name = `scratch_${randomBytes(6).toString("hex")}`;
  await sql(`CREATE ROLE ${name} LOGIN PASSWORD '${name}'`, [], SHARED_URL);
  await sql(`CREATE DATABASE ${name} OWNER ${name}`, [], SHARED_URL);
  const parts = { username: name, password: name, pathname: name };
  return {
    name,
    url: Object.assign(new URL(SHARED_URL), parts).href,
    async drop() {
      await sql(`DROP DATABASE ${name} WITH (FORCE)`, [], SHARED_URL);
      await sql(`DROP ROLE ${name}`, [], SHARED_URL);
    },
  };
}

/** The address of a new database for this test. */
export async function emptyDatabase() {
  const { url, drop } = await createDatabase();
  onTestFinished(drop);
  return url;
}

/** One from before users had a `plainName`, with the user "elder". */
export async function olderDatabase() {
  const url = await emptyDatabase();
  const names = knownMigrations().filter((name) => name < "20261221000412");
  await withConnection(url, (client) => applyMigrations(client, names));
  await sql(
    `INSERT INTO "User" (id, "lowerId", "fullName", language, currency)
     VALUES ('elder', 'elder', 'Élan', 'EN', 'USD')`,
    [],
    url,
  );
  return url;
}

export async function tableNames(url) {
  const query = "SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1";
  return (await sql(query, [], url)).map((row) => row.tablename);
}

/** Every row of every table, and the sequences, indexes, constraints and triggers. */
export async function contentsOf(url) {
  const tables = (await tableNames(url)).filter((name) => name !== "_prisma_migrations");
  const sources = {
    ...Object.fromEntries(tables.map((name) => [name, `SELECT * FROM "${name}"`])),
    migrations: "SELECT migration_name, checksum FROM _prisma_migrations",
    sequences: "SELECT sequencename, last_value FROM pg_sequences",
    indexes: "SELECT indexdef FROM pg_indexes WHERE schemaname = 'public'",
    constraints: `SELECT conname, pg_get_constraintdef(oid) FROM pg_constraint
      WHERE connamespace = 'public'::regnamespace`,
    triggers: "SELECT pg_get_triggerdef(oid), tgenabled FROM pg_trigger WHERE NOT tgisinternal",
  };
  const columns = Object.entries(sources).map(
    ([name, source]) =>
      `ARRAY(SELECT to_jsonb(t)::text FROM (${source}) t ORDER BY 1) AS "${name}"`,
  );
  return (await sql(`SELECT ${columns.join(", ")}`, [], url))[0];
}
