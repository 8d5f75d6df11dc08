import { accessSync, constants, statSync } from "node:fs";
import path from "node:path";
import { CommandError } from "../process/command-error";

/** The headless shell comes first: it runs the tests in three quarters of the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

function isProgram(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The full path of a program on the PATH. */
export function findOnPath(name: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return folders.map((folder) => path.join(folder, name)).find(isProgram);
}

/** The Chromium that CHROMIUM_PATH names, else one on the PATH. */
export function findChromium(): string | undefined {
  const chosen = process.env.CHROMIUM_PATH?.trim();
  if (!chosen) return NAMES.map(findOnPath).find(Boolean);
  if (!isProgram(chosen))
    throw new CommandError(`CHROMIUM_PATH is ${chosen}, which is not a program.`);
  return chosen;
}
