import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { closeSync, openSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { causeOf, CommandError } from "../process/command-error";
import { folderName } from "../process/folder-lock";
import { freePort, LOOPBACK } from "../process/ports";
import { onShutdown, shutDown } from "../process/shutdown";
import { postgresAccount } from "./account";
import { findBinaries } from "./binaries";
import {
  type Cluster,
  createIfMissing,
  DATABASE_NAME,
  handOver,
  launchOptions,
  setPassword,
} from "./cluster";
import { readMajorVersion } from "./connection-check";
import { clearLeftoverServer, stopServer } from "./leftover-server";
import { readSavedUrl, saveUrl } from "./saved-url";

const READY_TIMEOUT_MS = 120_000;
const READY_RETRY_MS = 100;

function spawnServer(cluster: Cluster, port: number, logFile: string): void {
  const parameters = {
    // On the command line, this tells the server from any other process.
    cluster_name: folderName(cluster.folder),
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: "",
    timezone: "UTC",
    log_checkpoints: "off",
  };
  const args = Object.entries(parameters).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
  const log = openSync(logFile, "w", 0o600);
  // Detached, it does not get the terminal's Ctrl-C, and so outlasts the requests that use it.
  const server = spawn(path.join(cluster.binaries, "postgres"), args, {
    ...launchOptions(cluster),
    detached: true,
    stdio: ["ignore", log, log],
  });
  closeSync(log);
  let running = true;
  const onEnd = (): void => {
    running = false;
    void shutDown(1, new CommandError(`The database has stopped; ${logFile} says why.`));
  };
  server.on("error", onEnd).on("exit", onEnd);
  onShutdown(async () => {
    // Just after its start there is no process id file yet for pg_ctl to read.
    if (running) await stopServer(cluster).catch(() => server.kill("SIGINT"));
  });
}

async function waitUntilReady(url: string, logFile: string): Promise<void> {
  const deadlineMs = Date.now() + READY_TIMEOUT_MS;
  for (;;) {
    try {
      await readMajorVersion(url);
      return;
    } catch (error) {
      if (Date.now() > deadlineMs) {
        throw new CommandError(`The database does not answer (${causeOf(error)}); see ${logFile}.`);
      }
      await sleep(READY_RETRY_MS);
    }
  }
}

/** Runs PostgreSQL on a claimed data folder until this process ends, and answers its address. */
export async function startEmbeddedDatabase(dataDir: string): Promise<string> {
  const account = postgresAccount();
  const folder = path.join(dataDir, "postgres");
  const cluster = { folder, account, binaries: await findBinaries(account) };
  const isNew = await createIfMissing(cluster);
  await handOver(cluster);
  await clearLeftoverServer(cluster);

  console.log("Starting the database...");
  const saved = isNew ? null : readSavedUrl(dataDir);
  const password = saved?.password ?? randomBytes(24).toString("hex");
  if (saved === null) await setPassword(cluster, password);
  const port = await freePort(Number(saved?.port ?? 0));
  const url = `postgresql://${DATABASE_NAME}:${password}@${LOOPBACK}:${port}/${DATABASE_NAME}`;
  saveUrl(dataDir, url);

  const logFile = path.join(dataDir, "postgres.log");
  spawnServer(cluster, port, logFile);
  await waitUntilReady(url, logFile);
  return url;
}
