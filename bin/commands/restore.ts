import { existsSync } from "node:fs";
import { rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { readSettings } from "@/lib/server/1-runtime/process/settings";
import { inspectBackup } from "../backup/read-manifest";
import { isEmpty, restore } from "../backup/restore";
import { withConnection } from "../postgres/connection";
import { checkOwnDatabase } from "../postgres/connection-check";
import { startEmbeddedDatabase } from "../postgres/embedded-database";
import { CommandError } from "../process/command-error";
import { failOnSignals, shutDown } from "../process/shutdown";
import { claimDataFolder } from "../setup/data-folder";

async function restoreEmbedded(dataDir: string, file: string): Promise<string[]> {
  const cluster = path.join(dataDir, "postgres");
  // Marks a database that an interrupted restore made. Any other is not even started: it may be broken.
  const marker = path.join(dataDir, "restoring");
  const occupied = new CommandError(
    `${dataDir} holds a database, and a restore overwrites nothing; stop the server, rename ${cluster} to postgres.old, and run this again.`,
  );
  if (existsSync(cluster) && !existsSync(marker)) throw occupied;
  await claimDataFolder(dataDir);
  await writeFile(marker, "");
  const databaseUrl = await startEmbeddedDatabase(dataDir);
  // A server may have been started on it since the interruption.
  if (!(await withConnection(databaseUrl, isEmpty))) throw occupied;
  const leftOut = await restore(databaseUrl, file);
  await rm(marker);
  return leftOut;
}

/** Loads a backup into a new data folder or an empty database. */
export async function run([file = ""]: readonly string[]): Promise<void> {
  failOnSignals();
  const { databaseUrl, dataDir } = readSettings();
  const { createdAt } = await inspectBackup(file);
  if (databaseUrl !== null) await checkOwnDatabase(databaseUrl);
  const leftOut = await (databaseUrl === null
    ? restoreEmbedded(dataDir, file)
    : restore(databaseUrl, file));
  for (const name of leftOut)
    console.log(`Left out the table ${name}, which is not Paper Street's.`);
  const place = databaseUrl === null ? dataDir : "the database";
  console.log(`Restored the backup of ${createdAt} into ${place}. Start the server as usual.`);
  await shutDown(0);
}
