import { existsSync } from "node:fs";
import path from "node:path";
import { readSettings } from "@/lib/server/1-runtime/process/settings";
import { causeOf, CommandError } from "../process/command-error";
import { tryLockFolder } from "../process/folder-lock";
import { failOnSignals, onShutdown, shutDown } from "../process/shutdown";
import { generateClientIfStale } from "../setup/build-steps";
import { withConnection } from "./connection";
import { checkOwnDatabase, readMajorVersion } from "./connection-check";
import { startEmbeddedDatabase } from "./embedded-database";
import { appliedMigrations, pendingAfter } from "./migrations";
import { readSavedUrl } from "./saved-url";

/** Joins the PostgreSQL of a running server, or else runs one until this process ends. */
async function reachEmbedded(dataDir: string): Promise<string> {
  // Making one here would hide a wrong DATA_DIR.
  if (!existsSync(path.join(dataDir, "postgres"))) {
    throw new CommandError(
      `This user finds no install in ${dataDir}; set DATA_DIR or DATABASE_URL as for the server, or start the server first.`,
    );
  }
  if ((await tryLockFolder(dataDir)) !== null) return startEmbeddedDatabase(dataDir);
  try {
    const url = readSavedUrl(dataDir)?.href;
    if (url === undefined) throw new Error("its address is not saved");
    await readMajorVersion(url);
    return url;
  } catch (error) {
    throw new CommandError(
      `Paper Street is running on ${dataDir}, but its database cannot be reached (${causeOf(error)}); try again once it has started.`,
    );
  }
}

/** The address of the install's database, for a command that has an end. */
export async function reachDatabase(): Promise<string> {
  failOnSignals();
  const { databaseUrl, dataDir } = readSettings();
  if (databaseUrl === null) return reachEmbedded(dataDir);
  await checkOwnDatabase(databaseUrl);
  return databaseUrl;
}

/** A command never migrates, as a server of another version may be using the database. */
export async function reachCurrentDatabase(): Promise<string> {
  const databaseUrl = await reachDatabase();
  if (pendingAfter(await withConnection(databaseUrl, appliedMigrations)).length > 0) {
    throw new CommandError("The database is not set up for this version; start the server first.");
  }
  return databaseUrl;
}

/**
 * Does a command's work on an install's database, whether its server runs or not, and ends the
 * process. `work` must import server code itself: that needs the generated client.
 */
export async function withDatabase(work: () => Promise<void>): Promise<never> {
  process.env.DATABASE_URL = await reachCurrentDatabase();
  await generateClientIfStale();
  onShutdown((await import("@/lib/server/1-runtime/database/database")).closeDatabase);
  await work();
  return shutDown(0);
}
