import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { postgresAccount } from "@/bin/postgres/account";
import { findBinaries } from "@/bin/postgres/binaries";
import { createIfMissing, DATABASE_NAME } from "@/bin/postgres/cluster";
import { clearLeftoverServer } from "@/bin/postgres/leftover-server";
import { spawnServer } from "@/bin/postgres/server-process";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { killPostgres } from "./kill-postgres";

/** An empty PostgreSQL that no install owns, and that only the test starts again. */
export async function startOwnPostgres() {
  const dataDir = await mkdtemp(path.join(tmpdir(), "paperstreet test-"));
  const account = postgresAccount();
  const binaries = await findBinaries(account, dataDir);
  const cluster = { folder: path.join(dataDir, "postgres"), account, binaries };
  await createIfMissing(cluster, "abc123");
  const url = `postgresql://${DATABASE_NAME}:abc123@${LOOPBACK}:${await freePort()}/${DATABASE_NAME}`;
  let server;
  async function start() {
    await clearLeftoverServer(cluster);
    server = spawnServer(cluster, url, path.join(dataDir, "postgres.log"));
    await server.untilReady();
  }
  await start();
  return {
    url,
    start,
    kill: () => killPostgres(dataDir),
    async stop() {
      await server.stop();
      await rm(dataDir, { recursive: true, force: true });
    },
  };
}
