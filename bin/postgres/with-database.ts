import { readdirSync, existsSync } from "node:fs";
import path from "node:path";
import { readSettings, type Settings } from "@/lib/server/runtime/settings";
import { causeOf, CommandError } from "../process/command-error";
import { tryLockFolder } from "../process/folder-lock";
import { failOnSignals, onShutdown, shutDown } from "../process/shutdown";
import { PROJECT_ROOT } from "../project-root";
import { generateClientIfStale } from "../setup/build-steps";
import { checkOwnDatabase, readMajorVersion } from "./connection-check";
import { startEmbeddedDatabase } from "./embedded-database";
import { readSavedUrl } from "./saved-url";

/** Joins the PostgreSQL of a running server, or else runs one until this process ends. */
async function reachEmbedded(dataDir: string): Promise<string> {
  // Making one here would hide a wrong DATA_DIR.
  if (!existsSync(path.join(dataDir, "postgres"))) {
    throw new CommandError(
      `This user finds no install in ${dataDir}; set DATA_DIR or DATABASE_URL as for the server, or run npm start first.`,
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

async function reach({ databaseUrl, dataDir }: Settings): Promise<string> {
  if (databaseUrl === null) return reachEmbedded(dataDir);
  await checkOwnDatabase(databaseUrl);
  return databaseUrl;
}

/** A command never migrates, as a server of another version may be using the database. */
async function requireSameVersion(): Promise<void> {
  const { db } = await import("@/lib/server/runtime/database");
  const [ledger] = await db().$queryRaw<{ exists: boolean }[]>`
    SELECT to_regclass('_prisma_migrations') IS NOT NULL AS exists`;
  const applied = ledger?.exists
    ? await db().$queryRaw<{ name: string }[]>`
        SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL`
    : [];
  const known = readdirSync(path.join(PROJECT_ROOT, "prisma/migrations"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  if (applied.some(({ name }) => !known.includes(name))) {
    throw new CommandError("The database is of a newer Paper Street than this one; upgrade first.");
  }
  if (applied.length < known.length) {
    throw new CommandError("The database is not set up for this version; run npm start first.");
  }
}

/**
 * Does a command's work on an install's database, whether its server runs or not, and ends the
 * process. `work` must import server code itself: that needs the generated client.
 */
export async function withDatabase(work: (databaseUrl: string) => Promise<void>): Promise<never> {
  failOnSignals();
  const databaseUrl = await reach(readSettings());
  process.env.DATABASE_URL = databaseUrl;
  await generateClientIfStale();
  onShutdown((await import("@/lib/server/runtime/database")).closeDatabase);
  await requireSameVersion();
  await work(databaseUrl);
  return shutDown(0);
}
