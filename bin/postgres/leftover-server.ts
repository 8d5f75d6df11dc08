import { readFile, rm } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CommandError } from "../process/command-error";
import { requireSuccess, runProgram } from "../process/run-program";
import { type Cluster, launchOptions } from "./cluster";
import { processesOfCluster } from "./cluster-processes";

const STOP_TIMEOUT_SECONDS = 20;
const KILL_TIMEOUT_MS = 20_000;
const KILL_RETRY_MS = 50;

/** Asks the cluster's server for a fast, clean stop and waits for it. */
export async function stopServer(cluster: Cluster): Promise<void> {
  const pgCtl = path.join(cluster.binaries, "pg_ctl");
  const args = ["stop", "--mode=fast", `--timeout=${STOP_TIMEOUT_SECONDS}`];
  const outcome = await runProgram(pgCtl, args, launchOptions(cluster));
  requireSuccess(outcome, `The database in ${cluster.folder} did not stop.`);
}

/** After a reboot the recorded process id may be any program's, which must get no signal. */
async function servesCluster(pid: number, { folder }: Cluster): Promise<boolean> {
  // There pg_ctl speaks through a pipe that only PostgreSQL opens.
  return process.platform === "win32" || (await processesOfCluster(folder)).includes(pid);
}

/** A busy backend outlives its server, and no new server starts while it holds the shared memory. */
async function killStragglers({ folder }: Cluster): Promise<void> {
  const deadlineMs = Date.now() + KILL_TIMEOUT_MS;
  for (;;) {
    const pids = await processesOfCluster(folder);
    if (pids.length === 0) return;
    if (Date.now() > deadlineMs) {
      throw new CommandError(`The processes ${pids.join(", ")} use ${folder} and will not end.`);
    }
    for (const pid of pids) {
      try {
        process.kill(pid, "SIGKILL");
      } catch {
        // It has ended by itself, or the next round finds it again.
      }
    }
    await sleep(KILL_RETRY_MS);
  }
}

/** Clears away all that a killed install or server has left. The data folder must be locked. */
export async function clearLeftoverServer(cluster: Cluster): Promise<void> {
  const pidFile = path.join(cluster.folder, "postmaster.pid");
  const record = await readFile(pidFile, "utf8").catch(() => null);
  if (record !== null && (await servesCluster(Number.parseInt(record, 10), cluster))) {
    console.log("Stopping the database that an earlier run left behind...");
    await stopServer(cluster).catch(() => undefined);
  }
  await killStragglers(cluster);
  await rm(pidFile, { force: true });
}
