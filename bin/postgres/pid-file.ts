import { readFile, rm } from "node:fs/promises";
import path from "node:path";
import { errorCode } from "../process/command-error";
import { folderName } from "../process/folder-lock";
import { freePort } from "../process/ports";

const FILE_NAME = "postmaster.pid";

/** What a server writes about itself. It stays behind if the server is killed. */
export interface PidRecord {
  pid: number;
  folder: string;
  port: number;
}

export async function readPidFile(clusterFolder: string): Promise<PidRecord | null> {
  const text = await readFile(path.join(clusterFolder, FILE_NAME), "latin1").catch(() => "");
  const [pid, folder = "", , port] = text.split(/\r?\n/);
  return Number(pid) > 0 ? { pid: Number(pid), folder, port: Number(port) || 0 } : null;
}

export function removePidFile(clusterFolder: string): Promise<void> {
  return rm(path.join(clusterFolder, FILE_NAME), { force: true, maxRetries: 5, recursive: true });
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === "EPERM";
  }
}

function isAnotherFolder(recorded: string, folder: string): boolean {
  try {
    return folderName(recorded) !== folderName(folder);
  } catch {
    // Letters outside Latin-1 were misread.
    return false;
  }
}

/**
 * Whether a record may be of a server that still runs on the folder, where processes cannot be listed.
 * A copied folder has its original's record, and after a reboot the id may be another PostgreSQL's.
 */
export async function mayServe(record: PidRecord, folder: string): Promise<boolean> {
  if (!isAlive(record.pid) || isAnotherFolder(record.folder, folder)) return false;
  return (await freePort(record.port)) !== record.port;
}
