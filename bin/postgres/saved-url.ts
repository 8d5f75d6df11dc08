import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { renameWhenFree } from "../process/rename";

const FILE_NAME = "database-url";

/** The embedded database's address at its last start, password included. */
export function readSavedUrl(dataDir: string): URL | null {
  const file = path.join(dataDir, FILE_NAME);
  return existsSync(file) ? URL.parse(readFileSync(file, "utf8").trim()) : null;
}

/** Keeps the address where only this user can read it. */
export async function saveUrl(dataDir: string, url: string): Promise<void> {
  const file = path.join(dataDir, FILE_NAME);
  writeFileSync(`${file}.new`, `${url}\n`, { mode: 0o600, flush: true });
  await renameWhenFree(`${file}.new`, file);
}
