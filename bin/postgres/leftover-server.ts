import { existsSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import path from "node:path";
import { folderName } from "../process/folder-lock";
import { requireSuccess, runProgram } from "../process/run-program";
import { type Cluster, launchOptions } from "./cluster";

/** Asks the cluster's server for a fast, clean stop and waits for it. */
export async function stopServer(cluster: Cluster): Promise<void> {
  const pgCtl = path.join(cluster.binaries, "pg_ctl");
  const outcome = await runProgram(pgCtl, ["stop", "--mode=fast"], launchOptions(cluster));
  requireSuccess(outcome, `The database in ${cluster.folder} did not stop.`);
}

/** After a reboot the recorded process id may be any program's, which must get no signal. */
async function servesCluster(pid: number, cluster: Cluster): Promise<boolean> {
  // There pg_ctl speaks through a pipe that only PostgreSQL opens.
  if (process.platform === "win32") return true;
  const commandLine =
    process.platform === "linux"
      ? await readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "")
      : (await runProgram("ps", ["-ww", "-o", "args=", "-p", String(pid)])).output;
  return commandLine.includes(folderName(cluster.folder));
}

/** Clears away the server of an install that was killed. The data folder must be locked. */
export async function clearLeftoverServer(cluster: Cluster): Promise<void> {
  const pidFile = path.join(cluster.folder, "postmaster.pid");
  if (!existsSync(pidFile)) return;
  const pid = Number.parseInt(await readFile(pidFile, "utf8"), 10);
  if (await servesCluster(pid, cluster)) {
    console.log("Stopping the database that an earlier run left behind...");
    // It may be gone already. If it is not, the new server refuses to start and says so.
    await stopServer(cluster).catch(() => undefined);
  } else {
    await rm(pidFile, { force: true });
  }
}
