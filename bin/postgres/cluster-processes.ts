import { readdir, readFile, stat } from "node:fs/promises";
import { folderNames } from "../process/folder-lock";
import { runProgram } from "../process/run-program";

interface Listed {
  pid: number;
  commandLine: string;
}

async function listProcesses(): Promise<Listed[]> {
  if (process.platform === "win32") return [];
  if (process.platform !== "linux") {
    const script = "ps -axww -o pid=,args= | grep '[p]aperstreet-'";
    const lines = (await runProgram("sh", ["-c", script])).output.matchAll(/^ *(\d+) (.*)$/gm);
    return [...lines].map(([, pid, commandLine = ""]) => ({ pid: Number(pid), commandLine }));
  }
  const listed = [];
  for (const pid of (await readdir("/proc")).map(Number).filter(Number.isInteger)) {
    const words = await readFile(`/proc/${pid}/cmdline`, "utf8").catch(() => "");
    listed.push({ pid, commandLine: words.replaceAll("\0", " ") });
  }
  return listed;
}

/** A container's folder may have the same path, and so the same name, and yet be another. */
async function worksElsewhere(pid: number, folder: string): Promise<boolean> {
  const theirs = await stat(`/proc/${pid}/cwd`).catch(() => null);
  const ours = await stat(folder);
  return theirs !== null && (theirs.ino !== ours.ino || theirs.dev !== ours.dev);
}

/** The server of a cluster and its children, known by the cluster's name on their command lines. */
export async function processesOfCluster(folder: string): Promise<number[]> {
  const name = `(${folderNames(folder).join("|")})`;
  const ofCluster = new RegExp(`^postgres: ${name}: |postgres -c cluster_name=${name} `);
  const pids = [];
  for (const { pid, commandLine } of await listProcesses()) {
    if (ofCluster.test(commandLine) && !(await worksElsewhere(pid, folder))) pids.push(pid);
  }
  return pids;
}
