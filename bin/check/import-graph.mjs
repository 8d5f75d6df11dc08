import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import ts from "typescript";

const ROOT = path.resolve(import.meta.dirname, "..", "..");
const SOURCE_FOLDERS = ["app", "bench", "bin", "components", "lib"];
const GENERATED = "/1-runtime/generated/";
const SOURCE = /(?<!\.test)\.(?:tsx?|mjs)$/;

/** @param {string} absolute */
export function fromRoot(absolute) {
  return path.relative(ROOT, absolute).split(path.sep).join("/");
}

/**
 * Where an import leads, from the project's root and as it is spelled. Undefined for a package.
 *
 * @param {string} importer From the project's root.
 * @param {string} specifier
 */
export function targetOf(importer, specifier) {
  if (specifier.startsWith("@/")) return fromRoot(path.join(ROOT, specifier.slice(2)));
  if (!/^[./]/.test(specifier)) return undefined;
  return fromRoot(path.resolve(ROOT, path.dirname(importer), specifier));
}

/**
 * The source file that an import leads to, if it is one of the project's.
 *
 * @param {string} importer
 * @param {string} specifier
 */
export function sourceFileOf(importer, specifier) {
  const target = targetOf(importer, specifier);
  if (target === undefined || target.includes(GENERATED)) return undefined;
  return [target, `${target}.ts`, `${target}.tsx`].find(
    (file) => SOURCE.test(file) && existsSync(path.join(ROOT, file)),
  );
}

/**
 * What each source file imports, types included.
 *
 * @returns {Map<string, string[]>}
 */
export function readImportGraph() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) =>
      fromRoot(path.join(ROOT, folder, name)),
    ),
  ).filter((file) => SOURCE.test(file) && !file.includes(GENERATED));
  return new Map(
    files.map((file) => {
      const { importedFiles } = ts.preProcessFile(readFileSync(path.join(ROOT, file), "utf8"));
      return [file, importedFiles.flatMap(({ fileName }) => sourceFileOf(file, fileName) ?? [])];
    }),
  );
}
