import { createHash, randomUUID } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import pg from "pg";
import { causeOf, CommandError } from "../process/command-error";
import { PROJECT_ROOT } from "../project-root";

const MIGRATIONS = path.join(PROJECT_ROOT, "prisma/migrations");
const CONNECT_TIMEOUT_MS = 10_000;

// The lock and the table are Prisma's own, so that its tools still work on the database.
const MIGRATION_LOCK = 72_707_369;
const CREATE_RECORD = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY NOT NULL,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0)`;

/** The names of this version's migrations, oldest first. */
export function knownMigrations(): string[] {
  return readdirSync(MIGRATIONS, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name)
    .sort();
}

/** A migration commits together with its record, so an interrupted one leaves nothing to mend. */
async function apply(client: pg.Client, name: string): Promise<void> {
  const script = readFileSync(path.join(MIGRATIONS, name, "migration.sql"), "utf8");
  await client.query("BEGIN");
  await client.query(script).catch((error: unknown) => {
    throw new Error(`${name}: ${causeOf(error)}`);
  });
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), createHash("sha256").update(script).digest("hex"), name],
  );
  await client.query("COMMIT");
}

async function appliedMigrations(client: pg.Client): Promise<Set<string>> {
  const { rows } = await client.query<{ name: string }>(
    "SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL",
  );
  return new Set(rows.map(({ name }) => name));
}

/** Tables without a record of migrations are another program's. */
async function refuseForeignTables(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_tables
     WHERE schemaname = current_schema() AND to_regclass('_prisma_migrations') IS NULL`,
  );
  if (rowCount !== 0) throw new Error("it is not empty, and Paper Street did not make its tables");
}

/**
 * Applies those of the migrations that the database lacks, one server at a time. It does the work of
 * `prisma migrate deploy`, whose engine is missing when npm has skipped install scripts.
 */
export async function migrate(databaseUrl: string, names = knownMigrations()): Promise<void> {
  console.log("Updating the database...");
  const client = new pg.Client({
    connectionString: databaseUrl,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
  });
  // A lost connection also fails the query in progress, which reports it.
  client.on("error", () => undefined);
  try {
    await client.connect();
    await client.query("SELECT pg_advisory_lock($1)", [MIGRATION_LOCK]);
    await refuseForeignTables(client);
    await client.query(CREATE_RECORD);
    const applied = await appliedMigrations(client);
    for (const name of names) if (!applied.has(name)) await apply(client, name);
  } catch (error) {
    throw new CommandError(`The database could not be updated (${causeOf(error)}).`);
  } finally {
    // This also frees the lock and rolls back an unfinished migration.
    await client.end();
  }
}
