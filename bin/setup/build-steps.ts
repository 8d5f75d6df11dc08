import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { tryLockFolder } from "../process/folder-lock";
import { type Outcome, requireSuccess, runTool } from "../process/run-program";
import { PROJECT_ROOT } from "../project-root";
import { bundleClient, CLIENT_FOLDER } from "./bundle-client";
import { envWithoutSettings } from "./env-without-settings";
import { sourceHash } from "./source-hash";

const LOCK_RETRY_MS = 500;
const CLIENT_SOURCES = ["package-lock.json", "prisma.config.ts", "prisma/schema.prisma"];
const APP_SOURCES = [
  ...CLIENT_SOURCES,
  ...["app", "components", "lib", "messages", "public", "instrumentation.ts"],
  ...["next.config.mjs", "postcss.config.mjs", "tsconfig.json"],
];
const API_CLIENT_SOURCES = [
  ...["lib/api-client", "lib/contract", "lib/domain"],
  ...["bin/setup/bundle-client.ts", "package.json", "tsconfig.json"],
];

interface BuildStep {
  sources: readonly string[];
  /** The folder that the step fills. The hash of its sources is kept there, and goes with it. */
  output: string;
  progress: string;
  failure: string;
  run: (sourceHash: string) => Promise<Outcome>;
}

/** Two installs may start from one clone at once, and only one may write its build. */
async function waitForProjectLock(): Promise<() => void> {
  let release = await tryLockFolder(path.join(PROJECT_ROOT, "bin"));
  if (release === null) console.log("Waiting for another build to finish...");
  while (release === null) {
    await sleep(LOCK_RETRY_MS);
    release = await tryLockFolder(path.join(PROJECT_ROOT, "bin"));
  }
  return release;
}

async function runIfStale(step: BuildStep): Promise<void> {
  const stamp = path.join(PROJECT_ROOT, step.output, ".source-hash");
  const hash = sourceHash(PROJECT_ROOT, step.sources);
  const isFresh = (): boolean => existsSync(stamp) && readFileSync(stamp, "utf8") === hash;
  if (isFresh()) return;
  const release = await waitForProjectLock();
  try {
    if (isFresh()) return;
    console.log(step.progress);
    requireSuccess(await step.run(hash), step.failure);
    writeFileSync(stamp, hash);
  } finally {
    release();
  }
}

/** Runs `prisma generate` if the schema has changed since it last ran. */
export function generateClientIfStale(): Promise<void> {
  return runIfStale({
    sources: CLIENT_SOURCES,
    output: "lib/server/runtime/generated",
    progress: "Generating the database client...",
    failure: "The database client could not be generated; the cause is above.",
    run: () => runTool("prisma", ["generate"]),
  });
}

/** Builds "paperstreet/client" if a source has changed since it was last built. */
export function buildApiClientIfStale(): Promise<void> {
  return runIfStale({
    sources: API_CLIENT_SOURCES,
    output: CLIENT_FOLDER,
    progress: "Building the API client...",
    failure: "The API client could not be built; the cause is above.",
    run: bundleClient,
  });
}

/** Runs `next build` if a source has changed since it last ran. */
export function buildAppIfStale(): Promise<void> {
  return runIfStale({
    sources: APP_SOURCES,
    output: ".next",
    progress: "Building the app (a minute or two)...",
    failure: "The app could not be built; the cause is above.",
    run: (hash) =>
      runTool("next", ["build"], {
        env: {
          ...envWithoutSettings(),
          NODE_ENV: "production",
          PAPERSTREET_BUILD_ID: hash.slice(0, 20),
        },
      }),
  });
}
