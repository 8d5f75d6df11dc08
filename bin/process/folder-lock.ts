import { createHash } from "node:crypto";
import { once } from "node:events";
import { closeSync, constants, openSync, realpathSync } from "node:fs";
import net from "node:net";
import { errorCode } from "./command-error";

type Release = () => void;

/** macOS's O_EXLOCK, which Node does not name. */
const EXCLUSIVE_LOCK_FLAG = 0x20;

function nameOf(realPath: string): string {
  return `paperstreet-${createHash("sha256").update(realPath).digest("hex").slice(0, 24)}`;
}

/** Unlike Node's own `realpath`, the system's corrects letter case and Windows' short names. */
export function pathOnDisk(folder: string): string {
  try {
    return realpathSync.native(folder);
  } catch {
    // Some of Windows' virtual drives cannot tell.
    return realpathSync(folder);
  }
}

/** A short name for a folder that is the same by whichever path it is reached. */
export function folderName(folder: string, platform = process.platform): string {
  const onDisk = pathOnDisk(folder);
  return nameOf(platform === "win32" ? onDisk.toLowerCase() : onDisk);
}

/** That name, and the one by which a running 0.1.0 knows the folder, where the two differ. */
export function folderNames(folder: string): string[] {
  return [...new Set([folderName(folder), nameOf(realpathSync(folder))])];
}

function lockByOpening(folder: string): Release {
  const descriptor = openSync(folder, constants.O_NONBLOCK | EXCLUSIVE_LOCK_FLAG);
  return () => {
    closeSync(descriptor);
  };
}

async function lockByListening(folder: string): Promise<Release> {
  const namespace = process.platform === "win32" ? "\\\\.\\pipe\\" : "\0";
  const servers: net.Server[] = [];
  const release = (): void => {
    for (const server of servers) server.close();
  };
  try {
    for (const name of folderNames(folder)) {
      const server = net.createServer((socket) => socket.destroy());
      await once(server.listen(namespace + name).unref(), "listening");
      servers.push(server);
    }
  } catch (error) {
    release();
    throw error;
  }
  return release;
}

/**
 * Takes a folder for this process, or answers null when another has it. The operating system holds
 * the lock, so unlike a lock file it cannot outlive a killed process.
 */
export async function tryLockFolder(folder: string): Promise<Release | null> {
  try {
    return process.platform === "darwin" ? lockByOpening(folder) : await lockByListening(folder);
  } catch (error) {
    if (errorCode(error) === "EADDRINUSE" || errorCode(error) === "EAGAIN") return null;
    throw error;
  }
}
