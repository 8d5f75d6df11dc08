import { spawn } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { readSavedUrl } from "@/bin/postgres/saved-url";
import { freePort, LOOPBACK } from "@/bin/process/ports";
import { PROJECT_ROOT } from "@/bin/project-root";
import { envWithoutSettings } from "@/bin/setup/env-without-settings";
import { SHORT_LIVED_FLAGS } from "./short-lived-node";

/** Long enough for a production build on a slow machine. */
const START_TIMEOUT_MS = 600_000;
const READY_LINE = "Press Ctrl-C to stop.";

export interface InstallOptions {
  env?: Record<string, string>;
  /** Flags for `paperstreet start`. */
  flags?: string[];
  /** A folder of the caller's, which is kept. Without it, a temporary one that `stop` removes. */
  dataDir?: string;
  /** For a server that works hard or is measured: Node runs just as under `npm start`. */
  isBusy?: boolean;
}

export interface Install {
  url: string;
  databaseUrl: string;
  dataDir: string;
  pid: number;
  /** Everything printed so far. */
  output: () => string;
  /** Signals the server and answers its exit code. */
  stop: (signal?: NodeJS.Signals) => Promise<number | null>;
}

/** The install ended before it served. */
export class StartFailure extends Error {
  constructor(
    readonly exitCode: number | null,
    readonly output: string,
  ) {
    super(`Paper Street ended with code ${String(exitCode)} before serving:\n${output}`);
  }
}

/** Starts the production product on a free loopback port. Rejects with a StartFailure. */
export async function startInstall(options: InstallOptions = {}): Promise<Install> {
  const dataDir = options.dataDir ?? (await mkdtemp(path.join(tmpdir(), "paperstreet test-")));
  const port = options.env?.PORT ?? String(await freePort());
  const server = spawn(
    process.execPath,
    [
      ...(options.isBusy ? [] : SHORT_LIVED_FLAGS),
      path.join(PROJECT_ROOT, "bin/paperstreet.mjs"),
      "start",
      ...(options.flags ?? []),
    ],
    {
      env: {
        ...envWithoutSettings(),
        PORT: port,
        DATA_DIR: dataDir,
        // Whatever a test turns on, it must never reach the real provider.
        YAHOO_BASE_URL: `http://${LOOPBACK}:${port}/no-provider`,
        HISTORY_URL: `http://${LOOPBACK}:${port}/no-history`,
        ...options.env,
      },
      stdio: ["ignore", "pipe", "pipe"],
    },
  );
  const ended = new Promise<number | null>((resolve) => server.on("close", resolve));
  const stop = async (signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> => {
    server.kill(signal);
    const exitCode = await ended;
    if (options.dataDir === undefined) await rm(dataDir, { recursive: true, force: true });
    return exitCode;
  };

  let output = "";
  let isReady = false;
  const isServing = await new Promise<boolean>((resolve) => {
    const keep = (chunk: string): void => {
      output += chunk;
      // Searching on would copy a busy server's whole log for each line of it.
      isReady ||= output.includes(READY_LINE);
      if (isReady) resolve(true);
    };
    server.stdout.setEncoding("utf8").on("data", keep);
    server.stderr.setEncoding("utf8").on("data", keep);
    server.on("close", resolve.bind(null, false));
    setTimeout(resolve, START_TIMEOUT_MS, false).unref();
  });
  if (!isServing) throw new StartFailure(await stop(), output);

  const databaseUrl = options.env?.DATABASE_URL ?? String(readSavedUrl(dataDir));
  return {
    url: `http://${LOOPBACK}:${port}`,
    pid: Number(server.pid),
    databaseUrl,
    dataDir,
    output: () => output,
    stop,
  };
}
