import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { closeLog } from "@/lib/server/1-runtime/log/close-log";
import { readSettings, type Settings } from "@/lib/server/1-runtime/process/settings";
import type { Interceptor } from "@/lib/server/8-wire/server/http-server";
import { startDailyBackups } from "../backup/daily-backups";
import { checkOwnDatabase } from "../postgres/connection-check";
import { startEmbeddedDatabase } from "../postgres/embedded-database";
import { listen, probePort } from "../process/ports";
import { onShutdown } from "../process/shutdown";
import { PROJECT_ROOT } from "../project-root";
import {
  buildServerIfStale,
  buildApiClientIfStale,
  buildAppIfStale,
  generateClientIfStale,
} from "../setup/build-steps";
import { claimDataFolder } from "../setup/data-folder";
import { loadServerBundle, type ServerBundle } from "../setup/load-server-bundle";
import { migrate } from "../setup/migrate";
import { addressesOf } from "./addresses";
import { networkNotices } from "./network-notices";
import { openBrowser } from "./open-browser";
import { isRunningAlready } from "./running-already";

type Mode = "production" | "development";

const CLOSE_DATABASE_MS = 3000;
/** Left alone on a large machine, V8 lets garbage grow to three times what is in use. */
const HEAP_GROWTH = "--heap-growing-percent=50";

/** Finds what the operator must correct before any slow step has made them wait. */
async function checkSurroundings({ port, host, dataDir, databaseUrl }: Settings): Promise<void> {
  await probePort(port, host);
  if (databaseUrl === null) await claimDataFolder(dataDir);
  else await checkOwnDatabase(databaseUrl);
}

async function prepareDatabase(settings: Settings): Promise<void> {
  const databaseUrl = settings.databaseUrl ?? (await startEmbeddedDatabase(settings.dataDir));
  await migrate(databaseUrl, settings.databaseUrl === null ? settings.dataDir : null);
  process.env.DATABASE_URL = databaseUrl;
}

/** Loaded late, as it needs the generated client. In development Next.js loads the routes. */
async function loadServer(
  mode: Mode,
): Promise<Omit<ServerBundle, "routeFiles"> & Partial<ServerBundle>> {
  if (mode === "development") return import("@/lib/server/9-root/server");
  await buildServerIfStale();
  // tsx turned them on. Node would search every file for a map, and keep those of Next.js.
  process.setSourceMapsEnabled(false);
  return loadServerBundle();
}

function setupLink(main: string, setupToken: string): string {
  return `${main}/setup?token=${setupToken}`;
}

function announce(settings: Settings, setupToken: string | null): void {
  const { main, lan } = addressesOf(settings);
  const lines = [`\nPaper Street is running at ${main}`];
  lines.push(...lan.map((address) => `On your network: ${address}`));
  if (setupToken !== null) {
    lines.push(`Create the first admin with this one-time link: ${setupLink(main, setupToken)}`);
  }
  console.log([...lines, "Press Ctrl-C to stop."].join("\n"));
}

/** Sets up whatever is missing, then serves until this process is told to stop. */
export async function serveInstall(
  mode: Mode,
  intercept?: Interceptor,
): Promise<{ settings: Settings; setupToken: string | null }> {
  const settings = readSettings();
  setFlagsFromString(HEAP_GROWTH);
  onShutdown(closeLog);
  await checkSurroundings(settings);
  for (const notice of networkNotices(settings, process.env)) console.log(notice);
  Object.assign(process.env, { NODE_ENV: mode, DATA_DIR: settings.dataDir });
  // An operator cannot act on one, such as pg's about the queries that Prisma queues in a transaction.
  if (mode === "production") process.noDeprecation = true;
  process.chdir(PROJECT_ROOT);

  await generateClientIfStale();
  await prepareDatabase(settings);
  const { prepareInstall, closeDatabase, createServer, startJobs, routeFiles } =
    await loadServer(mode);
  onShutdown(() => Promise.race([closeDatabase(), sleep(CLOSE_DATABASE_MS)]));
  // Before the pages are built, so that a refused admin name or password is told without that wait.
  const { setupToken } = await prepareInstall();
  await buildApiClientIfStale();
  if (mode === "production") await buildAppIfStale();
  const { server, close } = await createServer({
    settings,
    routeFiles,
    pagesDir: PROJECT_ROOT,
    intercept,
  });
  startJobs();
  await listen(server, settings.port, settings.host);
  onShutdown(close);
  return { settings, setupToken };
}

/** Serves, and tells the operator where. */
export async function runInstall(mode: Mode, opensBrowser: boolean): Promise<void> {
  const asked = readSettings();
  const { main } = addressesOf(asked);
  if (opensBrowser && (await isRunningAlready(asked))) {
    console.log(`Paper Street is already running at ${main}`);
    openBrowser(main);
    return;
  }
  const { settings, setupToken } = await serveInstall(mode);
  if (settings.databaseUrl === null) startDailyBackups(settings.dataDir);
  // On Windows this is the title of the window, which npm and the build have changed.
  if (process.platform === "win32") process.title = "Paper Street";
  announce(settings, setupToken);
  if (opensBrowser) openBrowser(setupToken === null ? main : setupLink(main, setupToken));
}
