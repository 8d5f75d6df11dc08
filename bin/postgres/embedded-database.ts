import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { log } from "@/lib/server/1-runtime/log/log";
import { watchDiskOf } from "@/lib/server/1-runtime/monitoring/disk-space";
import { causeOf, CommandError } from "../process/command-error";
import { freePort, LOOPBACK } from "../process/ports";
import { renameWhenFree } from "../process/rename";
import { isShuttingDown, onShutdown } from "../process/shutdown";
import { postgresAccount } from "./account";
import { findBinaries } from "./binaries";
import { type Cluster, createIfMissing, DATABASE_NAME, handOver, setPassword } from "./cluster";
import { requireRoom } from "./disk-room";
import { clearLeftoverServer } from "./leftover-server";
import { readSavedUrl, saveUrl } from "./saved-url";
import { type ServerProcess, spawnServer } from "./server-process";

const FIRST_RESTART_DELAY_MS = 250;
const LONGEST_RESTART_DELAY_MS = 30_000;
/** A server that has run this long was sound, and the delays begin anew. */
const SOUND_RUN_MS = 60_000;
const LOG_RELEASE_MS = 1000;

function urlOf(password: string, port: number): string {
  return `postgresql://${DATABASE_NAME}:${password}@${LOOPBACK}:${port}/${DATABASE_NAME}`;
}

/** PostgreSQL on one data folder, over as many runs as it takes. */
class EmbeddedDatabase {
  url = "";
  private server: ServerProcess | undefined;

  constructor(
    private readonly cluster: Cluster,
    private readonly dataDir: string,
    private readonly password: string,
    private readonly logFile: string,
  ) {
    onShutdown(() => this.server?.stop(), { essential: true });
  }

  /** On the port of the last run, unless another program has taken it. */
  async start(): Promise<void> {
    const port = await freePort(Number(readSavedUrl(this.dataDir)?.port ?? 0));
    const url = urlOf(this.password, port);
    if (readSavedUrl(this.dataDir)?.href !== url) await saveUrl(this.dataDir, url);
    if (isShuttingDown()) throw new CommandError("Paper Street is stopping.");
    if (process.env.DATABASE_URL === this.url) process.env.DATABASE_URL = url;
    this.url = url;
    this.server = spawnServer(this.cluster, url, this.logFile);
    await this.server.untilReady();
  }

  async restartWheneverItEnds(): Promise<void> {
    let failure: string | undefined;
    for (let delayMs = FIRST_RESTART_DELAY_MS; ; delayMs *= 2) {
      const startMs = performance.now();
      const reason = failure ?? (await this.server?.ended);
      if (isShuttingDown()) return;
      if (performance.now() - startMs > SOUND_RUN_MS) delayMs = FIRST_RESTART_DELAY_MS;
      delayMs = Math.min(delayMs, LONGEST_RESTART_DELAY_MS);
      log.error({ reason, delayMs, see: this.logFile }, "PostgreSQL has stopped, and will restart");
      await sleep(delayMs);
      failure = await clearLeftoverServer(this.cluster)
        .then(() => this.start())
        .then(() => undefined, causeOf);
    }
  }
}

/** Runs PostgreSQL on a claimed data folder until this process ends, and answers its address. */
export async function startEmbeddedDatabase(dataDir: string): Promise<string> {
  requireRoom(dataDir);
  watchDiskOf(dataDir);
  const account = postgresAccount();
  const folder = path.join(dataDir, "postgres");
  const cluster = { folder, account, binaries: await findBinaries(account, dataDir) };
  const isNew = !existsSync(folder);
  const saved = isNew ? null : readSavedUrl(dataDir);
  const password = saved?.password ?? randomBytes(24).toString("hex");
  // First, or a start that is killed halfway would leave an old password beside a new cluster.
  if (isNew) await saveUrl(dataDir, urlOf(password, 0));
  await createIfMissing(cluster, password);
  await handOver(cluster);
  await clearLeftoverServer(cluster);

  console.log("Starting the database...");
  if (!isNew && saved === null) await setPassword(cluster, password);
  const logFile = path.join(dataDir, "postgres.log");
  // There may be none, or on Windows a viewer may hold it. Then it just grows.
  await renameWhenFree(logFile, `${logFile}.1`, LOG_RELEASE_MS).catch(() => undefined);
  const database = new EmbeddedDatabase(cluster, dataDir, password, logFile);
  await database.start();
  void database.restartWheneverItEnds();
  return database.url;
}
