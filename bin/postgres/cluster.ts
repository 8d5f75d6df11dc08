import { existsSync } from "node:fs";
import { chmod, lchown, mkdtemp, readdir, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { requireSuccess, runProgram } from "../process/run-program";
import type { Account } from "./account";

/** The name of both the role and its database. */
export const DATABASE_NAME = "paperstreet";
const DRAFT_SUFFIX = ".new-";

/** PostgreSQL's files, and what is needed to run its programs on them. */
export interface Cluster {
  folder: string;
  binaries: string;
  account: Account;
}

interface Launch {
  cwd: string;
  env: NodeJS.ProcessEnv;
  uid?: number;
  gid?: number;
}

/** The options with which to spawn one of PostgreSQL's programs on a cluster. */
export function launchOptions({ folder, account }: Cluster): Launch {
  // Root enters the folder before it gives up its rights. Named as the working folder, the cluster
  // then needs no way in through the folders above it, which may be closed, as /root is.
  const pgData = account !== null && process.platform === "linux" ? "/proc/self/cwd" : folder;
  // The operator's PG* and locale variables are meant for other servers.
  const { PATH, SystemRoot, NODE_ENV } = process.env;
  const env = { PATH, SystemRoot, NODE_ENV, LC_ALL: "C", PGDATA: pgData };
  return { cwd: folder, env, ...account };
}

async function runOn(
  cluster: Cluster,
  [program, ...args]: [string, ...string[]],
  input?: string,
): Promise<void> {
  const options = { ...launchOptions(cluster), input };
  requireSuccess(
    await runProgram(path.join(cluster.binaries, program), args, options),
    `The database in ${cluster.folder} could not be set up; the cause is above.`,
  );
}

/** Runs a statement on a stopped cluster, where no password is asked for. */
function runOffline(cluster: Cluster, statement: string): Promise<void> {
  const command: [string, ...string[]] = [
    "postgres",
    "--single",
    "-c",
    "exit_on_error=on",
    "postgres",
  ];
  return runOn(cluster, command, `${statement}\n`);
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

export async function createIfMissing(cluster: Cluster): Promise<void> {
  await removeDrafts(cluster.folder);
  if (existsSync(cluster.folder)) return;
  console.log("Creating the database...");
  // Under a name of its own: a killed first start leaves a half-made cluster, and initdb at work on it.
  const draft = { ...cluster, folder: await mkdtemp(cluster.folder + DRAFT_SUFFIX) };
  await handOver(draft);
  await runOn(draft, [
    "initdb",
    `--username=${DATABASE_NAME}`,
    ...["--auth-local=reject", "--auth-host=scram-sha-256"],
    // The built-in locale knows Unicode's letter cases and is the same on every system.
    ...["--encoding=UTF8", "--locale=C", "--locale-provider=builtin", "--builtin-locale=C.UTF-8"],
  ]);
  await runOffline(draft, `CREATE DATABASE ${DATABASE_NAME}`);
  await rename(draft.folder, cluster.folder);
}

/** Sets the role's password, which must be hexadecimal, on a stopped cluster. */
export function setPassword(cluster: Cluster, password: string): Promise<void> {
  return runOffline(cluster, `ALTER ROLE ${DATABASE_NAME} PASSWORD '${password}'`);
}
