import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { causeOf, CommandError, errorCode } from "../process/command-error";
import { folderName } from "../process/folder-lock";
import { LOOPBACK } from "../process/ports";
import { adviceOn, type Cluster, CREATE_DATABASE } from "./cluster";
import { withConnection } from "./connection";
import { readMajorVersion } from "./connection-check";
import { requireRoom } from "./disk-room";
import { launchAsChild, launchByPgCtl, type Launched, type Launcher } from "./launch-server";

const READY_TIMEOUT_MS = 120_000;
const READY_RETRY_MS = 100;
const STARTING_UP = "57P03";
const NO_SUCH_DATABASE = "3D000";
/** Elsewhere `clearLeftoverServer` ends them. On Windows it cannot tell whose they are. */
const ADVICE_ON_STRAGGLERS =
  process.platform === "win32"
    ? " If a part of an earlier run is stuck, restarting the computer ends it."
    : "";

/** One run of PostgreSQL. */
export interface ServerProcess extends Launched {
  /** Rejects if it ends first, or never answers. */
  untilReady: () => Promise<void>;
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

async function reachOrCreateDatabase(url: string): Promise<void> {
  await readMajorVersion(url).catch(async (error: unknown) => {
    if (errorCode(error) !== NO_SUCH_DATABASE) throw error;
    await withConnection(new URL("/postgres", url).href, (client) => client.query(CREATE_DATABASE));
  });
}

/** Answers false if the server ends first. */
async function becomesReady(url: string, logFile: string, runs: () => boolean): Promise<boolean> {
  let deadlineMs = Date.now() + READY_TIMEOUT_MS;
  while (runs()) {
    try {
      await reachOrCreateDatabase(url);
      return true;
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
  return false;
}

/** Starts PostgreSQL on the port of `url`, writing to the end of `logFile`. */
export function spawnServer(
  cluster: Cluster,
  url: string,
  logFile: string,
  launch: Launcher = process.platform === "win32" ? launchByPgCtl : launchAsChild,
): ServerProcess {
  const server = launch(cluster, argumentsFor(cluster, new URL(url).port), logFile);
  let running = true;
  const ended = server.ended.finally(() => (running = false));
  return {
    ended,
    untilReady: async () => {
      if (await becomesReady(url, logFile, () => running)) return;
      const cause = (await ended).replace(/\s+/g, " ");
      throw new CommandError(
        `The database does not start (${cause}); see ${logFile}.${ADVICE_ON_STRAGGLERS}${adviceOn(cluster)}`,
      );
    },
    stop: async () => {
      if (running) await server.stop();
    },
  };
}
