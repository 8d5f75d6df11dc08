import { setTimeout as sleep } from "node:timers/promises";
import { CommandError } from "../process/command-error";
import { requireSuccess } from "../process/run-program";
import { type Cluster, runOnCluster } from "./cluster";
import { processesOfCluster } from "./cluster-processes";
import { mayServe, type PidRecord, readPidFile, removePidFile } from "./pid-file";

const STOP_TIMEOUT_SECONDS = 20;
const KILL_TIMEOUT_MS = 20_000;
const KILL_RETRY_MS = 50;

/** Asks the cluster's server for a fast, clean stop and waits for it. */
export async function stopServer(cluster: Cluster): Promise<void> {
  const options = ["--mode=fast", `--timeout=${STOP_TIMEOUT_SECONDS}`];
  const outcome = await runOnCluster(cluster, ["pg_ctl", "stop", ...options]);
  requireSuccess(outcome, `The database in ${cluster.folder} did not stop.`);
}

/** After a reboot the recorded process id may be any program's, which must get no signal. */
async function servesCluster(record: PidRecord, { folder }: Cluster): Promise<boolean> {
  // There pg_ctl speaks through a pipe that only PostgreSQL opens.
  if (process.platform === "win32") return mayServe(record, folder);
  return (await processesOfCluster(folder)).includes(record.pid);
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
  const record = await readPidFile(cluster.folder);
  if (record !== null && (await servesCluster(record, cluster))) {
    console.log("Stopping the database that an earlier run left behind...");
    await stopServer(cluster).catch(async (error: unknown) => {
      // On Windows it is not killed below, and two servers must never share a folder.
      if (process.platform !== "win32") return;
      if ((await runOnCluster(cluster, ["pg_ctl", "status"])).ok) throw error;
    });
  }
  await killStragglers(cluster);
  await removePidFile(cluster.folder);
}
