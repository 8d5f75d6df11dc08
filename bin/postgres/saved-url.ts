import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";

const FILE_NAME = "database-url";

/** The embedded database's address at its last start, password included. */
export function readSavedUrl(dataDir: string): URL | null {
  const file = path.join(dataDir, FILE_NAME);
  return existsSync(file) ? URL.parse(readFileSync(file, "utf8").trim()) : null;
}

/** Keeps the address where only this user can read it. */
export function saveUrl(dataDir: string, url: string): void {
  const file = path.join(dataDir, FILE_NAME);
  writeFileSync(`${file}.new`, `${url}\n`, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}

export function forgetSavedUrl(dataDir: string): void {
  rmSync(path.join(dataDir, FILE_NAME), { force: true });
}
