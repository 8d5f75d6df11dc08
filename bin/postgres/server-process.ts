import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { causeOf, CommandError, errorCode } from "../process/command-error";
import { folderName } from "../process/folder-lock";
import { LOOPBACK } from "../process/ports";
import { type Cluster, launchOptions } from "./cluster";
import { readMajorVersion } from "./connection-check";
import { requireRoom } from "./disk-room";
import { stopServer } from "./leftover-server";

const READY_TIMEOUT_MS = 120_000;
const READY_RETRY_MS = 100;
const STARTING_UP = "57P03";

/** One run of PostgreSQL. */
export interface ServerProcess {
  /** Resolves to the signal or exit code that ended it. */
  ended: Promise<string>;
  /** Rejects if it ends first, or never answers. */
  untilReady: () => Promise<void>;
  stop: () => Promise<void>;
}

function argumentsFor(cluster: Cluster, port: string): string[] {
  const parameters = {
    // First on the command line, this tells the server from any other process.
    cluster_name: folderName(cluster.folder),
    listen_addresses: LOOPBACK,
    port,
    unix_socket_directories: "",
    timezone: "UTC",
    log_checkpoints: "off",
  };
  return Object.entries(parameters).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
}

async function waitUntilReady(url: string, logFile: string, runs: () => boolean): Promise<void> {
  let deadlineMs = Date.now() + READY_TIMEOUT_MS;
  while (runs()) {
    try {
      await readMajorVersion(url);
      return;
    } catch (error) {
      // Recovery from a crash takes as long as it takes.
      if (errorCode(error) === STARTING_UP) deadlineMs = Date.now() + READY_TIMEOUT_MS;
      else requireRoom(path.dirname(logFile));
      if (Date.now() > deadlineMs) {
        throw new CommandError(`The database does not answer (${causeOf(error)}); see ${logFile}.`);
      }
      await sleep(READY_RETRY_MS);
    }
  }
  requireRoom(path.dirname(logFile));
  throw new CommandError(`The database does not start; ${logFile} says why.`);
}

/** Starts PostgreSQL on the port of `url`, writing to the end of `logFile`. */
export function spawnServer(cluster: Cluster, url: string, logFile: string): ServerProcess {
  const args = argumentsFor(cluster, new URL(url).port);
  const log = openSync(logFile, "a", 0o600);
  // Detached, it does not get the terminal's Ctrl-C, and so outlasts the requests that use it.
  const server = spawn(path.join(cluster.binaries, "postgres"), args, {
    ...launchOptions(cluster),
    detached: true,
    stdio: ["ignore", log, log],
  });
  closeSync(log);
  let running = true;
  const ended = new Promise<string>((resolve) => {
    server.on("error", (error) => resolve(causeOf(error)));
    server.on("exit", (exitCode, signal) => resolve(signal ?? `exit code ${String(exitCode)}`));
  }).finally(() => (running = false));
  return {
    ended,
    untilReady: () => waitUntilReady(url, logFile, () => running),
    stop: async () => {
      // Just after its start there is no process id file yet for pg_ctl to read.
      if (running) await stopServer(cluster).catch(() => server.kill("SIGINT"));
    },
  };
}
