import { hash } from "node:crypto";
import { readdirSync, accessSync, constants, readFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import * as z from "zod";
import { causeOf, CommandError } from "../process/command-error";
import { tryLockFolder } from "../process/folder-lock";
import { type Outcome, requireSuccess, runTool } from "../process/run-program";
import { PROJECT_ROOT } from "../project-root";
import { buildInCopy, mustBuildInCopy } from "./build-in-copy";
import { bearsStamp, type Stamp, stampOf, writeStamp } from "./build-stamp";
import { bundleClient, CLIENT_FOLDER } from "./bundle-client";
import { bundleServer } from "./bundle-server";
import { envWithoutSettings } from "./env-without-settings";
import { findDependency } from "./find-dependency";
import { SERVER_FOLDER } from "./load-server-bundle";
import { SERVER_FILES_OF_PAGES } from "./server-files-of-pages.mjs";
import { hasTools } from "./stale-dependencies.mjs";

const LOCK_RETRY_MS = 500;
const APP_FOLDER = ".next";
const CLIENT_SOURCES = ["prisma.config.ts", "prisma/schema.prisma"];
const SHARED_SOURCES = ["lib/contract", "lib/domain", "messages", "tsconfig.json"];
const SERVER_SOURCES = [
  ...CLIENT_SOURCES,
  ...SHARED_SOURCES,
  ...["app/api", "lib/server", "bin/setup/bundle-server.ts"],
];
const APP_SOURCES = [
  ...SHARED_SOURCES,
  ...readdirSync(path.join(PROJECT_ROOT, "app"))
    .filter((name) => name !== "api" && !name.startsWith("."))
    .sort()
    .map((name) => `app/${name}`),
  ...["components", "lib/api-client", "lib/client", "public"],
  ...SERVER_FILES_OF_PAGES.map((file) => `${file}.ts`),
  ...["instrumentation.tsx", "instrumentation-client.ts", "next.config.mjs", "postcss.config.mjs"],
];
const API_CLIENT_SOURCES = [
  ...["lib/api-client", "lib/contract", "lib/domain"],
  ...["bin/setup/bundle-client.ts", "package.json", "tsconfig.json"],
];

interface BuildStep {
  sources: readonly string[];
  /** The packages whose exact versions the output needs. package.json pins them. */
  runsOn: readonly string[];
  /** The folder that the step fills. The hash of its sources is kept there, and goes with it. */
  output: string;
  progress: string;
  failure: string;
  run: (stamp: Stamp) => Promise<Outcome>;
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

function versionOf(dependency: string): string {
  const manifest = readFileSync(path.join(findDependency(dependency), "package.json"), "utf8");
  return z.object({ version: z.string() }).parse(JSON.parse(manifest)).version;
}

function requireWritableProject(): void {
  try {
    accessSync(PROJECT_ROOT, constants.W_OK);
  } catch (error) {
    throw new CommandError(
      `Paper Street is not built yet, and cannot write to ${PROJECT_ROOT} (${causeOf(error)}); run "npx paperstreet build" as the folder's owner.`,
    );
  }
}

async function runIfStale(step: BuildStep): Promise<void> {
  const output = path.join(PROJECT_ROOT, step.output);
  const stamp = stampOf(PROJECT_ROOT, step.sources, step.runsOn.map(versionOf));
  if (bearsStamp(output, stamp)) return;
  requireWritableProject();
  const release = await waitForProjectLock();
  try {
    if (bearsStamp(output, stamp)) return;
    console.log(step.progress);
    requireSuccess(await step.run(stamp), step.failure);
    writeStamp(output, stamp);
  } finally {
    release();
  }
}

function generateClient(): Promise<Outcome> {
  // Prisma downloads its schema engine unless it is named one, though generating has no use for it.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  return runTool("prisma", ["generate"], { env });
}

function buildApp(stamp: Stamp): Promise<Outcome> {
  const env = {
    ...envWithoutSettings(),
    NODE_ENV: "production" as const,
    PAPERSTREET_BUILD_ID: hash("sha256", JSON.stringify(stamp)).slice(0, 20),
    PAPERSTREET_BUILD_CACHE: hasTools(PROJECT_ROOT) ? "on" : "off",
  };
  return runTool("next", ["build"], { env });
}

/** Runs `prisma generate` if the schema has changed since it last ran. */
export function generateClientIfStale(): Promise<void> {
  return runIfStale({
    sources: CLIENT_SOURCES,
    runsOn: ["@prisma/client"],
    output: "lib/server/1-runtime/generated",
    progress: "Generating the database client...",
    failure: "The database client could not be generated; the cause is above.",
    run: generateClient,
  });
}

/** Builds "paperstreet/client" if a source has changed since it was last built. */
export function buildApiClientIfStale(): Promise<void> {
  return runIfStale({
    sources: API_CLIENT_SOURCES,
    runsOn: [],
    output: CLIENT_FOLDER,
    progress: "Building the API client...",
    failure: "The API client could not be built; the cause is above.",
    run: () => (mustBuildInCopy() ? buildInCopy("build-client", CLIENT_FOLDER) : bundleClient()),
  });
}

/** Bundles the server and the API if a source has changed since they were last bundled. */
export function buildServerIfStale(): Promise<void> {
  return runIfStale({
    sources: SERVER_SOURCES,
    runsOn: ["@prisma/client"],
    output: SERVER_FOLDER,
    progress: "Building the server...",
    failure: "The server could not be built; the cause is above.",
    run: bundleServer,
  });
}

/** Runs `next build` if a source has changed since it last ran. */
export function buildAppIfStale(): Promise<void> {
  return runIfStale({
    sources: APP_SOURCES,
    runsOn: ["next", "react", "react-dom"],
    output: APP_FOLDER,
    progress: "Building the app (a minute or two)...",
    failure: "The app could not be built; the cause is above.",
    run: (stamp) => (mustBuildInCopy() ? buildInCopy("build", APP_FOLDER) : buildApp(stamp)),
  });
}
