import { setTimeout as sleep } from "node:timers/promises";
import { CommandError } from "./command-error";
import { whenNpmEnds } from "./when-npm-ends.mjs";

type Cleanup = () => void | Promise<void>;

/** Windows kills a process 5 seconds after its window is closed. The rest is for what is essential. */
const CLOSED_WINDOW_GRACE_MS = 1500;

const cleanups: { cleanup: Cleanup; essential: boolean }[] = [];
let stopping: Promise<never> | undefined;
let signalExitCode = 0;
let endPatience: () => void;
const patienceEnded = new Promise<void>((resolve) => (endPatience = resolve));

/**
 * Registers work for the end of the process. The last registered runs first. When time is short,
 * only `essential` work is waited for.
 */
export function onShutdown(cleanup: Cleanup, { essential = false } = {}): void {
  cleanups.push({ cleanup, essential });
}

function report(failure: unknown): void {
  // By name, since the server's bundle has its own copy of the class.
  const expected =
    failure instanceof CommandError ||
    (failure instanceof Error && failure.name === "SettingsError");
  console.error(expected ? failure.message : failure);
}

async function cleanUpAndExit(exitCode: number): Promise<never> {
  for (let next = cleanups.pop(); next; next = cleanups.pop()) {
    try {
      const work = next.cleanup();
      await (next.essential ? work : Promise.race([work, patienceEnded]));
    } catch (error) {
      report(error);
    }
  }
  process.exit(exitCode);
}

/** Cleans up and exits. Only the first call counts: later failures are effects of the first. */
export function shutDown(exitCode: number, failure?: unknown): Promise<never> {
  if (stopping === undefined && failure !== undefined) report(failure);
  return (stopping ??= Promise.resolve(exitCode).then(cleanUpAndExit));
}

export function isShuttingDown(): boolean {
  return stopping !== undefined;
}

/** For a command that has an end: being stopped before it is not a success. */
export function failOnSignals(): void {
  signalExitCode = 1;
}

/** Makes Ctrl-C, SIGTERM and a closed terminal stop everything that was started. */
export function shutDownOnSignals(): void {
  const stop = (): void => void shutDown(signalExitCode);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) process.on(signal, stop);
  if (process.platform === "win32") {
    process.on("SIGBREAK", stop);
    process.on("SIGHUP", () => void sleep(CLOSED_WINDOW_GRACE_MS).then(endPatience));
  }
  // When whoever read the output has gone, a failed write must not end this process before its clean-up.
  for (const output of [process.stdout, process.stderr]) output.on("error", () => undefined);
  whenNpmEnds(stop);
}
