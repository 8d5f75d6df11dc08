import { spawn } from "node:child_process";
import { closeSync, openSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { causeOf } from "../process/command-error";
import { type Cluster, launchOptions, programOf, runOnCluster } from "./cluster";
import { stopServer } from "./leftover-server";
import { isAlive, readPidFile } from "./pid-file";
import { fileForPostgres } from "./windows-paths";

const WATCH_MS = 100;
/** Recovery from a crash takes as long as it takes. */
const START_TIMEOUT_SECONDS = 86_400;

export interface Launched {
  /** Resolves to what ended it. */
  ended: Promise<string>;
  stop: () => Promise<void>;
}

export type Launcher = (cluster: Cluster, args: readonly string[], logFile: string) => Launched;

export const launchAsChild: Launcher = (cluster, args, logFile) => {
  const log = openSync(logFile, "a", 0o600);
  // Detached, it does not get the terminal's Ctrl-C, and so outlasts the requests that use it.
  const server = spawn(programOf(cluster, "postgres"), args, {
    ...launchOptions(cluster),
    detached: true,
    stdio: ["ignore", log, log],
  });
  closeSync(log);
  return {
    ended: new Promise((resolve) => {
      server.on("error", (error) => resolve(causeOf(error)));
      server.on("exit", (exitCode, signal) => resolve(signal ?? `exit code ${String(exitCode)}`));
    }),
    // Just after its start there is no process id file yet for pg_ctl to read.
    stop: () => stopServer(cluster).catch(() => void server.kill("SIGINT")),
  };
};

/**
 * For Windows. There PostgreSQL refuses an administrator's rights, which pg_ctl drops. And each
 * process of a detached server opens a console window, while these share pg_ctl's hidden one.
 * `args` pass through a shell, so they must hold no path and no space.
 */
export const launchByPgCtl: Launcher = (cluster, args, logFile) => {
  const log = fileForPostgres(logFile);
  const options = ["--silent", "-t", String(START_TIMEOUT_SECONDS), "-l", log];
  let starting = true;
  const started = runOnCluster(cluster, ["pg_ctl", "start", ...options, "-o", args.join(" ")], {
    leavesDaemon: true,
  }).finally(() => (starting = false));
  const ended = started.then(async ({ output }) => {
    // Also if pg_ctl failed: it may have given up on a server that runs.
    const record = await readPidFile(cluster.folder);
    while (record !== null && isAlive(record.pid)) await sleep(WATCH_MS);
    return output.trim() || "its process has ended";
  });
  return {
    ended,
    stop: async () => {
      while (starting && (await readPidFile(cluster.folder)) === null) await sleep(WATCH_MS);
      const record = await readPidFile(cluster.folder);
      if (record !== null && isAlive(record.pid)) await stopServer(cluster);
      await ended;
    },
  };
};
