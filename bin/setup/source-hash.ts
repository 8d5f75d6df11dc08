import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";

const NOT_SOURCE = /\.test\.tsx?$|^generated$|^\./;

function* sourceFiles(root: string, entry: string): Generator<string> {
  const stats = statSync(path.join(root, entry), { throwIfNoEntry: false });
  if (stats?.isFile()) yield entry;
  if (!stats?.isDirectory()) return;
  for (const name of readdirSync(path.join(root, entry)).sort()) {
    if (!NOT_SOURCE.test(name)) yield* sourceFiles(root, `${entry}/${name}`);
  }
}

/** A hash of the names and content under some files and folders, without tests or generated code. */
export function sourceHash(root: string, entries: readonly string[]): string {
  const hash = createHash("sha256");
  for (const file of entries.flatMap((entry) => [...sourceFiles(root, entry)])) {
    const content = readFileSync(path.join(root, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}
