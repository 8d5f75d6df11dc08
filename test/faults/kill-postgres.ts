import path from "node:path";
import { processesOfCluster } from "@/bin/postgres/cluster-processes";
import { errorCode } from "@/bin/process/command-error";

/** SIGKILL for every process of the PostgreSQL in a data folder. */
export async function killPostgres(dataDir: string): Promise<void> {
  for (const pid of await processesOfCluster(path.join(dataDir, "postgres"))) {
    try {
      process.kill(pid, "SIGKILL");
    } catch (error) {
      if (errorCode(error) !== "ESRCH") throw error;
    }
  }
}
