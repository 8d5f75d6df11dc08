import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import path from "node:path";
import { PROJECT_ROOT } from "../project-root";
import { findDependency } from "../setup/find-dependency";
import { causeOf, CommandError } from "./command-error";
import { exitCause } from "./exit-cause";
import { onShutdown } from "./shutdown";

const KEPT_OUTPUT_CHARS = 20_000;
const STOP_GRACE_MS = 15_000;
const LAST_OUTPUT_MS = 100;
/** A higher one comes from the system, and not from the program. */
const HIGHEST_OWN_EXIT_CODE = 125;

export interface RunOptions extends Pick<
  SpawnOptions,
  "cwd" | "env" | "uid" | "gid" | "timeout" | "windowsHide"
> {
  /** Shows the output as it comes, instead of keeping it. */
  visible?: boolean;
  input?: string;
  /** It starts a program that outlives it, and that keeps its streams open. */
  leavesDaemon?: boolean;
}

export interface Outcome {
  ok: boolean;
  /** The end of what it wrote to both streams. After a failure it is never empty. */
  output: string;
}

function cannotRun(program: string, error: unknown): Outcome {
  return { ok: false, output: `Cannot run ${program} (${causeOf(error)}).` };
}

function outcomeOf(child: ChildProcess, input: string | undefined): Promise<Outcome> {
  let output = "";
  const keep = (chunk: unknown): void => {
    output = (output + String(chunk)).slice(-KEPT_OUTPUT_CHARS);
  };
  child.stdout?.on("data", keep);
  child.stderr?.on("data", keep);
  // A program that ends without reading has its own reason.
  child.stdin?.on("error", () => undefined).end(input);
  return new Promise((resolve) => {
    child.on("error", (error) => resolve(cannotRun(child.spawnfile, error)));
    child.on("close", (exitCode, signal) => {
      const ok = exitCode === 0;
      const saidWhy = output.trim() !== "" && (exitCode ?? Infinity) <= HIGHEST_OWN_EXIT_CODE;
      if (!ok && !saidWhy) keep(`\n${exitCause(child.spawnfile, exitCode, signal)}`);
      resolve({ ok, output });
    });
  });
}

/** Runs a program to its end, or until this process shuts down. It never rejects. */
export function runProgram(
  program: string,
  args: readonly string[],
  { visible = false, leavesDaemon = false, input, ...options }: RunOptions = {},
): Promise<Outcome> {
  const shown = visible ? "inherit" : "pipe";
  let child: ChildProcess;
  try {
    child = spawn(program, args, {
      cwd: PROJECT_ROOT,
      ...options,
      stdio: [input === undefined ? "ignore" : "pipe", shown, shown],
    });
  } catch (error) {
    // As when a school's policy forbids the program.
    return Promise.resolve(cannotRun(program, error));
  }
  if (leavesDaemon) {
    child.on("exit", () => {
      setTimeout(() => child.stdio.forEach((stream) => stream?.destroy()), LAST_OUTPUT_MS);
    });
  }
  onShutdown(async () => {
    // Killed halfway, it would leave a daemon that nobody knows of.
    if (leavesDaemon || !child.kill("SIGINT")) return;
    setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
    await new Promise((resolve) => child.once("exit", resolve));
  });
  return outcomeOf(child, input);
}

const TOOL_SCRIPTS = {
  eslint: ["eslint", "bin/eslint.js"],
  next: ["next", "dist/bin/next"],
  playwright: ["@playwright/test", "cli.js"],
  prettier: ["prettier", "bin/prettier.cjs"],
  prisma: ["prisma", "build/index.js"],
  tsc: ["typescript", "bin/tsc"],
  // TypeScript 7 checks in a fraction of the time, but typescript-eslint still needs 6.
  nativeTsc: ["typescript-native", "bin/tsc"],
  vitest: ["vitest", "vitest.mjs"],
} as const;

export type Tool = keyof typeof TOOL_SCRIPTS;

/** Runs a dependency's command with this same Node and no shell, so any path is safe. */
export function runTool(
  tool: Tool,
  args: readonly string[],
  options?: RunOptions,
): Promise<Outcome> {
  const [dependency, file] = TOOL_SCRIPTS[tool];
  const script = path.join(findDependency(dependency), file);
  return runProgram(process.execPath, [script, ...args], options);
}

/** Throws a CommandError, with the program's output before the sentence, unless it succeeded. */
export function requireSuccess({ ok, output }: Outcome, sentence: string): void {
  if (!ok) throw new CommandError(`${output.trim()}\n${sentence}`.trim());
}
