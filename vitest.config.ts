import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { defineConfig } from "vitest/config";
import { SHORT_LIVED_FLAGS } from "./test/short-lived-node.ts";

const ROOT = import.meta.dirname;
/** Such a file changes its process, and gets one of its own. The others share, which spares their imports. */
const CHANGES_PROCESS =
  /\bvi\.(mock|doMock|resetModules|stub|useFake|setSystemTime)|\bstartApi\b|\bcloseDatabase\b/;
/** Left out by `npm run test:quick`: those that start a program, and those that say why they are slow. */
const SLOW = /\b(startInstall|startTwoServers|runCommand|spawn)\b|^\/\/ Slow: /m;

const TESTS = ["app", "bench", "bin", "components", "lib", "messages", "prisma", "test"]
  .flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) =>
      path.posix.join(folder, ...name.split(path.sep)),
    ),
  )
  .filter((file) => /\.test\.tsx?$/.test(file) && !file.startsWith("test/install/"))
  .map((file) => ({ file, source: readFileSync(path.join(ROOT, file), "utf8") }));

/** Blanked, so that the shell's proxy changes no test. */
const PROXY_VARIABLES = ["https_proxy", "http_proxy", "no_proxy"].flatMap((name) => [
  name,
  name.toUpperCase(),
]);

const KINDS = {
  // A unit test that strays into the database must not find the operator's.
  unit: { env: { DATABASE_URL: "" } },
  api: { globalSetup: "test/global-setup.ts", execArgv: SHORT_LIVED_FLAGS },
};

function project(kind: keyof typeof KINDS, isolate: boolean, isQuick: boolean) {
  const include = TESTS.filter(
    ({ file, source }) =>
      file.endsWith(".api.test.ts") === (kind === "api") &&
      CHANGES_PROCESS.test(source) === isolate &&
      !(isQuick && SLOW.test(source)),
  ).map(({ file }) => file.replace(/[[\]()]/g, "\\$&"));
  const name = isolate ? `${kind}-isolated` : kind;
  return { extends: true as const, test: { ...KINDS[kind], name, include, isolate } };
}

export default defineConfig(({ mode }) => ({
  resolve: { alias: { "@": ROOT } },
  test: {
    // More than a small machine has cores, since many tests wait for a poll or a restart.
    maxWorkers: 3,
    env: Object.fromEntries(PROXY_VARIABLES.map((name) => [name, ""])),
    testTimeout: 120_000,
    hookTimeout: 180_000,
    projects: (["unit", "api"] as const).flatMap((kind) =>
      [false, true].map((isolate) => project(kind, isolate, mode === "quick")),
    ),
  },
}));
