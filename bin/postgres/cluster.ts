import { existsSync } from "node:fs";
import { chmod, lchown, mkdtemp, readdir, rm, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { pathOnDisk } from "../process/folder-lock";
import { renameWhenFree } from "../process/rename";
import { type Outcome, requireSuccess, type RunOptions, runProgram } from "../process/run-program";
import type { Account } from "./account";
import {
  adviceOnLetters,
  fileForPostgres,
  pathForPostgres,
  reachesPostgresAsUtf8,
} from "./windows-paths";

/** The name of both the role and its database. */
export const DATABASE_NAME = "paperstreet";
const DRAFT_SUFFIX = ".new-";
/** The built-in locale knows Unicode's letter cases and is the same on every system. */
const UNICODE = ["--encoding=UTF8", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
/** It names the same encoding and locale, as the cluster may have others. */
export const CREATE_DATABASE = `CREATE DATABASE ${DATABASE_NAME} TEMPLATE template0
  ENCODING 'UTF8' LOCALE_PROVIDER builtin BUILTIN_LOCALE 'C.UTF-8'`;

/** PostgreSQL's files, and what is needed to run its programs on them. */
export interface Cluster {
  folder: string;
  binaries: string;
  account: Account;
}

interface Launch {
  cwd: string;
  env: NodeJS.ProcessEnv;
  windowsHide: true;
  uid?: number;
  gid?: number;
}

type Command = [program: string, ...args: string[]];

export function programOf({ binaries }: Cluster, name: string): string {
  return path.join(pathForPostgres(binaries), name);
}

/** The options with which to spawn one of PostgreSQL's programs on a cluster. */
export function launchOptions({ folder, account }: Cluster): Launch {
  // Root enters the folder before it gives up its rights. Named as the working folder, the cluster
  // then needs no way in through the folders above it, which may be closed, as /root is.
  const pgData =
    account !== null && process.platform === "linux" ? "/proc/self/cwd" : fileForPostgres(folder);
  // The operator's PG* and locale variables are meant for other servers.
  const { PATH, SystemRoot, COMSPEC, NODE_ENV } = process.env;
  const env = { PATH, SystemRoot, COMSPEC, NODE_ENV, LC_ALL: "C", PGDATA: pgData };
  // On Windows each gets a console without a window, out of the reach of Ctrl-C and of a closing one.
  return { cwd: folder, env, windowsHide: true, ...account };
}

export function runOnCluster(
  cluster: Cluster,
  [program, ...args]: Command,
  options?: RunOptions,
): Promise<Outcome> {
  return runProgram(programOf(cluster, program), args, { ...launchOptions(cluster), ...options });
}

/** To follow the sentence on a failure of one of the cluster's programs. */
export function adviceOn({ binaries, folder }: Cluster): string {
  return adviceOnLetters([binaries, path.dirname(folder)]);
}

/** Sets the role's password, which must be hexadecimal, on a stopped cluster. */
export async function setPassword(cluster: Cluster, password: string): Promise<void> {
  const command: Command = ["postgres", "--single", "-c", "exit_on_error=on", "postgres"];
  const input = `ALTER ROLE ${DATABASE_NAME} PASSWORD '${password}'\n`;
  const advice =
    process.platform === "win32"
      ? ' This one step cannot be done with "Run as administrator".'
      : "";
  requireSuccess(
    await runOnCluster(cluster, command, { input }),
    `The database in ${cluster.folder} could not be given a password; the cause is above.${advice}`,
  );
}

/** Gives the files the owner and mode that PostgreSQL insists on, and that a copy loses. */
export async function handOver({ folder, account }: Cluster): Promise<void> {
  await chmod(folder, 0o700);
  if (account === null || (await stat(folder)).uid === account.uid) return;
  for (const entry of [...(await readdir(folder, { recursive: true })), ""]) {
    await lchown(path.join(folder, entry), account.uid, account.gid);
  }
}

/** One that a killed start's initdb still writes to may resist, and goes at the next start. */
async function removeDrafts(folder: string): Promise<void> {
  const parent = path.dirname(folder);
  for (const name of await readdir(parent)) {
    if (!name.startsWith(path.basename(folder) + DRAFT_SUFFIX)) continue;
    await rm(path.join(parent, name), { recursive: true, force: true }).catch(() => undefined);
  }
}

async function runInitdb(draft: Cluster, ...more: string[]): Promise<void> {
  // initdb puts its own path into SQL, in the system's code page. Only SQL_ASCII takes any bytes.
  const isPlain = reachesPostgresAsUtf8(draft.binaries + pathOnDisk(draft.binaries));
  const outcome = await runOnCluster(draft, [
    "initdb",
    `--username=${DATABASE_NAME}`,
    ...["--auth-local=reject", "--auth-host=scram-sha-256", "--locale=C"],
    ...(isPlain ? UNICODE : ["--encoding=SQL_ASCII"]),
    ...more,
  ]);
  requireSuccess(
    outcome,
    `The database in ${path.dirname(draft.folder)} could not be set up; the cause is above.${adviceOn(draft)}`,
  );
}

async function initialise(draft: Cluster, password: string): Promise<void> {
  if (process.platform !== "win32") {
    await runInitdb(draft);
    return setPassword(draft, password);
  }
  // initdb drops an administrator's rights, which the server of `setPassword` refuses.
  const file = `${draft.folder}.password`;
  await writeFile(file, password);
  await runInitdb(draft, `--pwfile=${fileForPostgres(file)}`).finally(() => rm(file));
}

/** Makes the cluster and its role. The database follows at the server's first start. */
export async function createIfMissing(cluster: Cluster, password: string): Promise<void> {
  await removeDrafts(cluster.folder);
  if (existsSync(cluster.folder)) return;
  console.log("Creating the database...");
  // Under a name of its own: a killed first start leaves a half-made cluster, and initdb at work on it.
  const draft = { ...cluster, folder: await mkdtemp(cluster.folder + DRAFT_SUFFIX) };
  await handOver(draft);
  await initialise(draft, password);
  await renameWhenFree(draft.folder, cluster.folder);
}
