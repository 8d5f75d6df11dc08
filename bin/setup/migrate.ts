import type pg from "pg";
import { backUpBeforeUpgrade } from "../backup/before-upgrade";
import { listTables } from "../postgres/catalogue";
import { withConnection } from "../postgres/connection";
import {
  appliedMigrations,
  applyMigrations,
  beginSchemaChange,
  pendingAfter,
} from "../postgres/migrations";
import { CommandError, explained } from "../process/command-error";

/** All in one transaction, so that a failure or a kill leaves the database of the version before. */
async function applyPending(client: pg.Client): Promise<void> {
  await beginSchemaChange(client);
  // Read again: another server may have had the lock first.
  const applied = await appliedMigrations(client);
  if (applied.length === 0 && (await listTables(client)).length > 0) {
    throw new CommandError(
      "The database is not empty, and Paper Street did not make its tables; set DATABASE_URL to an empty one.",
    );
  }
  await applyMigrations(client, pendingAfter(applied));
  await client.query("COMMIT");
}

/**
 * Applies the migrations that the database lacks; with a `dataDir`, after a backup into that. It does
 * the work of `prisma migrate deploy`, whose engine is missing when npm has skipped install scripts.
 */
export async function migrate(databaseUrl: string, dataDir: string | null): Promise<void> {
  const applied = await withConnection(databaseUrl, appliedMigrations);
  if (pendingAfter(applied).length === 0) return;
  if (dataDir !== null && applied.length > 0) await backUpBeforeUpgrade(databaseUrl, dataDir);
  console.log("Updating the database...");
  await withConnection(databaseUrl, applyPending).catch(
    explained((cause) => `The database could not be updated (${cause}), and is as it was.`),
  );
}
