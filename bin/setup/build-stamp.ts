import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { sourceHash } from "./source-hash";

export const STAMP_FILE = ".source-hash";

/** What a build was made from. */
export interface Stamp {
  sources: string;
  /** Null in an installed package, which has no lockfile. */
  lockfile: string | null;
}

/** `versions` are those of the packages that the build cannot run without matching. */
export function stampOf(root: string, sources: readonly string[], versions: string[]): Stamp {
  const hasLockfile = existsSync(path.join(root, "package-lock.json"));
  return {
    sources: [sourceHash(root, sources), ...versions].join(" "),
    lockfile: hasLockfile ? sourceHash(root, ["package-lock.json"]) : null,
  };
}

export function writeStamp(folder: string, { sources, lockfile }: Stamp): void {
  writeFileSync(path.join(folder, STAMP_FILE), `${sources}\n${lockfile ?? ""}`);
}

/** A package accepts the build that it was packed with, whatever the lockfile was then. */
export function bearsStamp(folder: string, wanted: Stamp): boolean {
  const file = path.join(folder, STAMP_FILE);
  if (!existsSync(file)) return false;
  const [sources, lockfile] = readFileSync(file, "utf8").split("\n");
  return sources === wanted.sources && (wanted.lockfile === null || lockfile === wanted.lockfile);
}
