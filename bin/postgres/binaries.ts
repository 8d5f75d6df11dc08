import { existsSync } from "node:fs";
import path from "node:path";
import { requireSuccess, runProgram } from "../process/run-program";
import type { Account } from "./account";
import { findPackagedBinaries } from "./packaged-binaries";

/** A data folder opens only under the major version that made it. */
const MAJOR_VERSION = 17;
/** Debian and Ubuntu keep the server's programs off the PATH. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const VERSION_TIMEOUT_MS = 10_000;

async function holdsServer(folder: string, account: Account, initdb: string): Promise<boolean> {
  if (!path.isAbsolute(folder) || !existsSync(path.join(folder, initdb))) return false;
  const options = { ...account, timeout: VERSION_TIMEOUT_MS };
  const { ok, output } = await runProgram(path.join(folder, "postgres"), ["--version"], options);
  return ok && output.includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The PATH, and then where installers put PostgreSQL without adding it to the PATH. */
export function foldersToSearch(
  platform: NodeJS.Platform,
  { PATH = "", ProgramFiles = "C:\\Program Files" }: Record<string, string | undefined>,
): string[] {
  if (platform !== "win32") return [...PATH.split(":"), DEBIAN_FOLDER];
  const installers = path.win32.join(ProgramFiles, "PostgreSQL", String(MAJOR_VERSION), "bin");
  return [...PATH.replaceAll('"', "").split(";"), installers];
}

/** The first of the folders from which the account can run the right PostgreSQL. */
export async function findInstalledBinaries(
  folders: readonly string[],
  account: Account,
  platform = process.platform,
): Promise<string | undefined> {
  const initdb = platform === "win32" ? "initdb.exe" : "initdb";
  for (const folder of folders) if (await holdsServer(folder, account, initdb)) return folder;
  return undefined;
}

/**
 * The folder of `postgres` and `initdb`. The machine's own come first: its packagers build them and
 * send security updates. The npm package is for a machine that has none.
 */
export async function findBinaries(account: Account, dataDir: string): Promise<string> {
  const folders = foldersToSearch(process.platform, process.env);
  const installed = await findInstalledBinaries(folders, account);
  if (installed !== undefined) return installed;
  const packaged = await findPackagedBinaries(account, dataDir);
  // Behind initdb or pg_ctl, a library that only the server lacks would go unnamed.
  requireSuccess(
    await runProgram(path.join(packaged, "postgres"), ["--version"], { ...account }),
    `The embedded PostgreSQL does not run on this computer; mend that, install PostgreSQL ${MAJOR_VERSION}, or set DATABASE_URL.`,
  );
  return packaged;
}
