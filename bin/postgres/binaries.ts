import { existsSync } from "node:fs";
import path from "node:path";
import { runProgram } from "../process/run-program";
import type { Account } from "./account";
import { findPackagedBinaries } from "./packaged-binaries";

/** A data folder opens only under the major version that made it. */
const MAJOR_VERSION = 17;
/** Debian and Ubuntu keep the server's programs off the PATH. */
const DEBIAN_FOLDER = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const VERSION_TIMEOUT_MS = 10_000;

async function holdsServer(folder: string, account: Account): Promise<boolean> {
  if (!path.isAbsolute(folder) || !existsSync(path.join(folder, "initdb"))) return false;
  const options = { ...account, timeout: VERSION_TIMEOUT_MS };
  const { ok, output } = await runProgram(path.join(folder, "postgres"), ["--version"], options);
  return ok && output.includes(`(PostgreSQL) ${MAJOR_VERSION}.`);
}

/** The first of the folders from which the account can run the right PostgreSQL. */
export async function findInstalledBinaries(
  folders: readonly string[],
  account: Account,
): Promise<string | undefined> {
  for (const folder of folders) if (await holdsServer(folder, account)) return folder;
  return undefined;
}

/**
 * The folder of `postgres` and `initdb`. The machine's own come first: its packagers build them and
 * send security updates. The npm package is for a machine that has none.
 */
export async function findBinaries(account: Account, dataDir: string): Promise<string> {
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), DEBIAN_FOLDER];
  return (await findInstalledBinaries(folders, account)) ?? findPackagedBinaries(account, dataDir);
}
