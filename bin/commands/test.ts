import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type * as z from "zod";
import { ensureChromium } from "../check/install-chromium";
import {
  NO_TESTS,
  playwrightTally,
  type StageResult,
  summarize,
  type Tally,
  vitestTally,
} from "../check/tally";
import type { Options } from "../command";
import { CommandError } from "../process/command-error";
import { runTool, type Outcome, type Tool } from "../process/run-program";
import { failOnSignals, onShutdown, shutDown } from "../process/shutdown";
import {
  buildServerIfStale,
  buildApiClientIfStale,
  buildAppIfStale,
  generateClientIfStale,
} from "../setup/build-steps";
import { envWithoutSettings } from "../setup/env-without-settings";

type Result = Omit<StageResult, "name">;

const SOURCE_CHECKS: [name: string, tool: Tool, args: string[]][] = [
  ["TypeScript", "nativeTsc", ["--noEmit"]],
  [
    "ESLint",
    "eslint",
    ["--max-warnings=0", "--cache", "--cache-location=node_modules/.cache/eslint/", "."],
  ],
  ["Prettier", "prettier", ["--check", "--cache", "."]],
];

/** Keeps their output for later, as they run beside the tests. */
async function checkSources(): Promise<(StageResult & Outcome)[]> {
  const stages = [];
  for (const [name, tool, args] of SOURCE_CHECKS) {
    const outcome = await runTool(tool, args, { env: envWithoutSettings() });
    stages.push({ name, tests: NO_TESTS, ...outcome });
  }
  return stages;
}

function runTests(tool: Tool, args: string[], env: Record<string, string> = {}): Promise<Outcome> {
  return runTool(tool, args, { env: { ...envWithoutSettings(), ...env }, visible: true });
}

function readTally(report: string, schema: z.ZodType<Tally>): Tally {
  return existsSync(report) ? schema.parse(JSON.parse(readFileSync(report, "utf8"))) : NO_TESTS;
}

async function build(): Promise<Result> {
  await buildApiClientIfStale();
  await buildServerIfStale();
  await buildAppIfStale();
  return { ok: true, tests: NO_TESTS };
}

async function vitest(report: string, isQuick: boolean): Promise<Result> {
  const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${report}`];
  const mode = isQuick ? ["--mode=quick"] : [];
  const { ok } = await runTests("vitest", ["run", "--allowOnly=false", ...mode, ...reporters]);
  return { ok, tests: readTally(report, vitestTally) };
}

async function playwright(report: string): Promise<Result> {
  const env = { CHROMIUM_PATH: await ensureChromium(), PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  const { ok } = await runTests("playwright", ["test", "--reporter=list,json"], env);
  return { ok, tests: readTally(report, playwrightTally) };
}

async function runStage(name: string, work: () => Promise<Result>): Promise<StageResult> {
  console.log(`\n== ${name}`);
  try {
    return { name, ...(await work()) };
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    console.error(error.message);
    return { name, ok: false, tests: NO_TESTS };
  }
}

/** Runs every check, also after one has failed, so that one run shows all that is wrong. */
export async function run(_operands: readonly string[], options: Options): Promise<void> {
  const isQuick = options.has("quick");
  failOnSignals();
  const reports = mkdtempSync(path.join(tmpdir(), "paperstreet-reports-"));
  onShutdown(() => {
    rmSync(reports, { recursive: true, force: true });
  });
  await generateClientIfStale();
  const built = await runStage("Build", build);
  // After the build, which writes the types of routes and style sheets.
  const sourceChecks = checkSources();
  const stages = [built];
  if (built.ok) {
    stages.push(await runStage("Vitest", () => vitest(path.join(reports, "vitest.json"), isQuick)));
    if (!isQuick)
      stages.push(
        await runStage("Playwright", () => playwright(path.join(reports, "playwright.json"))),
      );
  }
  for (const stage of await sourceChecks) {
    if (!stage.ok) console.log(`\n== ${stage.name}\n${stage.output}`);
    stages.push(stage);
  }
  console.log(`\n${summarize(stages)}`);
  await shutDown(stages.every(({ ok }) => ok) ? 0 : 1);
}
