import * as fs from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { type Outcome, runProgram } from "../process/run-program";
import { onShutdown } from "../process/shutdown";
import { PROJECT_ROOT } from "../project-root";
import { STAMP_FILE } from "./build-stamp";
import { dependencyFolders, packageNames } from "./find-dependency";

/** Compilers take what lies under node_modules for finished code, and will not build it. */
export function mustBuildInCopy(): boolean {
  const isCopy = process.env.PAPERSTREET_BUILD_ROOT !== undefined;
  return !isCopy && PROJECT_ROOT.split(path.sep).includes("node_modules");
}

function copyPackage(copy: string): void {
  const skipped = ["node_modules", ".next"].map((name) => path.join(PROJECT_ROOT, name));
  fs.cpSync(PROJECT_ROOT, copy, { recursive: true, filter: (from) => !skipped.includes(from) });
  for (const folder of dependencyFolders()) {
    for (const name of packageNames(folder)) {
      const link = path.join(copy, "node_modules", name);
      if (fs.lstatSync(link, { throwIfNoEntry: false })) continue;
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(path.join(folder, name), link, "junction");
    }
  }
}

/** Runs a build command in a temporary copy of the package, and brings back the folder it fills. */
export async function buildInCopy(command: string, output: string): Promise<Outcome> {
  const copy = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), "paperstreet-build-")));
  const remove = (): void => {
    fs.rmSync(copy, { recursive: true, force: true });
  };
  onShutdown(remove);
  try {
    copyPackage(copy);
    // Turbopack follows no link out of its root, which must so hold the copy and the dependencies.
    const env = { ...process.env, PAPERSTREET_BUILD_ROOT: path.parse(copy).root };
    const program = path.join(copy, "bin/paperstreet.mjs");
    const outcome = await runProgram(process.execPath, [program, command], { cwd: copy, env });
    if (!outcome.ok) return outcome;
    const [built, target] = [path.join(copy, output), path.join(PROJECT_ROOT, output)];
    // The stamp is written last, by the caller, so that half a copy never counts as a build.
    const skipped = ["cache", STAMP_FILE].map((name) => path.join(built, name));
    fs.rmSync(target, { recursive: true, force: true });
    fs.cpSync(built, target, { recursive: true, filter: (from) => !skipped.includes(from) });
    return outcome;
  } finally {
    remove();
  }
}
