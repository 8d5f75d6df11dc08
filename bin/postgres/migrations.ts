import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type pg from "pg";
import { causeOf, CommandError } from "../process/command-error";
import { PROJECT_ROOT } from "../project-root";

const FOLDER = path.join(PROJECT_ROOT, "prisma/migrations");

/** The lock and the table are Prisma's own, so that its tools work on the same database. */
const LOCK_KEY = 72707369;
export const MIGRATIONS_TABLE = "_prisma_migrations";
const CREATE_TABLE = `CREATE TABLE IF NOT EXISTS ${MIGRATIONS_TABLE} (
  id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, finished_at timestamptz,
  migration_name varchar(255) NOT NULL, logs text, rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(), applied_steps_count integer NOT NULL DEFAULT 0)`;

/** This version's migrations, oldest first. */
export function knownMigrations(): string[] {
  return readdirSync(FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}

export function readMigration(name: string): string {
  return readFileSync(path.join(FOLDER, name, "migration.sql"), "utf8");
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  // Not to_regclass: its cache may miss a table that was made while this waited for the lock.
  const table = await client.query(
    "SELECT FROM pg_tables WHERE schemaname = current_schema() AND tablename = $1",
    [MIGRATIONS_TABLE],
  );
  if (table.rowCount === 0) return [];
  const { rows } = await client.query<{ name: string }>(
    `SELECT migration_name AS name FROM ${MIGRATIONS_TABLE} WHERE finished_at IS NOT NULL`,
  );
  return rows.map(({ name }) => name).sort();
}

/** What `subject` lacks. Throws a CommandError if it has a migration that this version does not. */
export function pendingAfter(applied: readonly string[], subject = "The database"): string[] {
  const known = knownMigrations();
  const unknown = applied.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new CommandError(
      `${subject} is of a newer Paper Street than this one (it has the migration ${unknown}); upgrade first.`,
    );
  }
  return known.filter((name) => !applied.includes(name));
}

/** Begins the one transaction that may change the schema, once any other has ended. */
export async function beginSchemaChange(client: pg.Client): Promise<void> {
  await client.query(
    `BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(${LOCK_KEY})`,
  );
}

/** Keeps migrations out until the connection closes. */
export async function holdSchemaStill(client: pg.Client): Promise<void> {
  await client.query(`SELECT pg_advisory_lock_shared(${LOCK_KEY})`);
}

/** Within `beginSchemaChange`. */
export async function applyMigrations(client: pg.Client, names: readonly string[]): Promise<void> {
  await client.query(CREATE_TABLE);
  for (const name of names) {
    const script = readMigration(name);
    await client.query(script).catch((error: unknown) => {
      throw new Error(`${name}: ${causeOf(error)}`);
    });
    // An attempt by Prisma's own tool that failed.
    await client.query(`DELETE FROM ${MIGRATIONS_TABLE} WHERE migration_name = $1`, [name]);
    await client.query(
      `INSERT INTO ${MIGRATIONS_TABLE} (id, checksum, migration_name, started_at, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, clock_timestamp(), clock_timestamp(), 1)`,
      [randomUUID(), createHash("sha256").update(script).digest("hex"), name],
    );
  }
}
