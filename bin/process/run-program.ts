import { spawn, type SpawnOptions } from "node:child_process";
import path from "node:path";
import { PROJECT_ROOT } from "../project-root";
import { findDependency } from "../setup/find-dependency";
import { CommandError } from "./command-error";
import { onShutdown } from "./shutdown";

const KEPT_OUTPUT_CHARS = 20_000;
const STOP_GRACE_MS = 15_000;

export interface RunOptions extends Pick<SpawnOptions, "cwd" | "env" | "uid" | "gid" | "timeout"> {
  /** Shows the output as it comes, instead of keeping it. */
  visible?: boolean;
  input?: string;
}

export interface Outcome {
  ok: boolean;
  /** The end of what it wrote to both streams. */
  output: string;
}

/** Runs a program to its end, or until this process shuts down. It never rejects. */
export function runProgram(
  program: string,
  args: readonly string[],
  { visible = false, input, ...options }: RunOptions = {},
): Promise<Outcome> {
  const shown = visible ? "inherit" : "pipe";
  const child = spawn(program, args, {
    cwd: PROJECT_ROOT,
    ...options,
    stdio: [input === undefined ? "ignore" : "pipe", shown, shown],
  });
  let output = "";
  const keep = (chunk: unknown): void => {
    output = (output + String(chunk)).slice(-KEPT_OUTPUT_CHARS);
  };
  child.stdout?.on("data", keep);
  child.stderr?.on("data", keep);
  child.stdin?.on("error", keep).end(input);
  child.on("error", keep);
  const outcome = new Promise<Outcome>((resolve) => {
    child.on("close", (exitCode) => {
      resolve({ ok: exitCode === 0, output });
    });
  });
  onShutdown(async () => {
    if (!child.kill("SIGINT")) return;
    setTimeout(() => child.kill("SIGKILL"), STOP_GRACE_MS);
    await new Promise((resolve) => child.once("exit", resolve));
  });
  return outcome;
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
