import { pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { listKeysAndIndexes, listSequences, listTables, type Table } from "../postgres/catalogue";
import { withConnection } from "../postgres/connection";
import {
  appliedMigrations,
  applyMigrations,
  beginSchemaChange,
  knownMigrations,
  pendingAfter,
} from "../postgres/migrations";
import { CommandError, explained } from "../process/command-error";
import { startProgress, type Progress } from "../process/progress";
import { readBackupFile } from "./backup-file";
import { copyTarget } from "./copy-target";
import type { Manifest } from "./format";
import { readManifest } from "./read-manifest";
import { sectionsOf, type Sections } from "./sections";

// A name from the file is only ever compared with the catalogue's, and its rows only go to COPY.

export async function isEmpty(client: pg.Client): Promise<boolean> {
  return (await listTables(client)).length + (await appliedMigrations(client)).length === 0;
}

async function requireEmpty(client: pg.Client): Promise<void> {
  if (await isEmpty(client)) return;
  throw new CommandError(
    "The database is not empty, and a restore overwrites nothing; create a new one, restore with DATABASE_URL naming it, and give the servers that address.",
  );
}

function checkTables(tables: readonly Table[], manifest: Manifest): void {
  const shapeOf = (columns: readonly string[] = []): string => JSON.stringify([...columns].sort());
  for (const { name, columns } of tables) {
    const saved = manifest.tables.filter((table) => table.name === name);
    if (saved.length !== 1 || shapeOf(saved[0]?.columns) !== shapeOf(columns)) {
      throw new Error(`its table ${name} is not as its migrations make it`);
    }
  }
}

/** Answers the saved tables that no migration makes. */
async function copyRows(
  client: pg.Client,
  tables: readonly Table[],
  { manifest, sections }: { manifest: Manifest; sections: Sections },
): Promise<string[]> {
  const leftOut = [];
  for (const saved of manifest.tables) {
    const rows = sections.next();
    if (tables.some(({ name }) => name === saved.name)) {
      await pipeline(rows, client.query(copyFrom(`COPY ${copyTarget(saved)} FROM STDIN (FREEZE)`)));
    } else {
      while (!(await rows.next()).done);
      leftOut.push(saved.name);
    }
  }
  await sections.end();
  return leftOut;
}

async function setSequences(client: pg.Client, manifest: Manifest): Promise<void> {
  for (const { name } of await listSequences(client)) {
    const saved = manifest.sequences.find((sequence) => sequence.name === name);
    if (!saved) throw new Error(`it lacks the sequence ${name}`);
    if (saved.lastValue === null) continue;
    await client.query("SELECT setval(quote_ident($1), $2)", [name, saved.lastValue]);
  }
}

/**
 * Runs `fill` on emptied tables without triggers, whose work is in the file already, and without
 * keys and indexes, which are quicker to make afterwards. An owner who is no superuser may do this.
 */
async function withBareTables<T>(
  client: pg.Client,
  tables: readonly Table[],
  progress: Progress,
  fill: () => Promise<T>,
): Promise<T> {
  const names = tables.map(({ name }) => pg.escapeIdentifier(name));
  const parts = await listKeysAndIndexes(client);
  for (const { drop } of parts) await client.query(drop);
  for (const name of names) await client.query(`ALTER TABLE ${name} DISABLE TRIGGER USER`);
  await client.query(`TRUNCATE ${names.join(", ")}`);
  const result = await fill();
  await client.query(`ANALYZE ${names.join(", ")}`);
  for (const [index, { make }] of parts.reverse().entries()) {
    progress.show(`Making index or key ${index + 1} of ${parts.length}...`);
    await client.query(make);
  }
  for (const name of names) await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER`);
  return result;
}

async function load(client: pg.Client, file: string, progress: Progress): Promise<string[]> {
  await beginSchemaChange(client);
  await requireEmpty(client);
  const sections = sectionsOf(
    readBackupFile(file, (share) => {
      progress.show(`Loading rows, ${Math.floor(share * 100)}%...`);
    }),
  );
  const manifest = await readManifest(sections);
  const later = pendingAfter(manifest.migrations, file);
  await applyMigrations(
    client,
    knownMigrations().filter((name) => !later.includes(name)),
  );
  const tables = await listTables(client);
  checkTables(tables, manifest);
  const leftOut = await withBareTables(client, tables, progress, () =>
    copyRows(client, tables, { manifest, sections }),
  );
  await setSequences(client, manifest);
  await applyMigrations(client, later);
  await client.query("COMMIT");
  return leftOut;
}

/**
 * Loads a checked file into an empty database and brings it to this version, in one transaction.
 * Answers the file's tables that are not Paper Street's, which it leaves out.
 */
export function restore(databaseUrl: string, file: string): Promise<string[]> {
  const progress = startProgress();
  return withConnection(databaseUrl, (client) => load(client, file, progress))
    .finally(progress.clear)
    .catch(explained((cause) => `Cannot restore ${file} (${cause}); nothing was loaded.`));
}
