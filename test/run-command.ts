import { execFile } from "node:child_process";
import path from "node:path";
import { PROJECT_ROOT } from "@/bin/project-root";
import { envWithoutSettings } from "@/bin/setup/env-without-settings";
import { SHORT_LIVED_FLAGS } from "./short-lived-node";

/** Runs `paperstreet` to its end, with only these settings. */
export function runCommand(args, settings, cwd = undefined) {
  const program = path.join(PROJECT_ROOT, "bin/paperstreet.mjs");
  const env = { ...envWithoutSettings(), ...settings };
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [...SHORT_LIVED_FLAGS, program, ...args],
      { env, cwd },
      (error, stdout, stderr) => resolve({ exitCode: error ? error.code : 0, stdout, stderr }),
    );
  });
}
