import { createHash } from "node:crypto";
import { once } from "node:events";
import { closeSync, constants, openSync, realpathSync } from "node:fs";
import net from "node:net";
import { errorCode } from "./command-error";

type Release = () => void;

/** macOS's O_EXLOCK, which Node does not name. */
const EXCLUSIVE_LOCK_FLAG = 0x20;

/** A short name for a folder that is the same by whichever path it is reached. */
export function folderName(folder: string): string {
  const hash = createHash("sha256").update(realpathSync(folder)).digest("hex");
  return `paperstreet-${hash.slice(0, 24)}`;
}

function lockByOpening(folder: string): Release {
  const descriptor = openSync(folder, constants.O_NONBLOCK | EXCLUSIVE_LOCK_FLAG);
  return () => {
    closeSync(descriptor);
  };
}

async function lockByListening(folder: string): Promise<Release> {
  const namespace = process.platform === "win32" ? "\\\\.\\pipe\\" : "\0";
  const server = net.createServer((socket) => socket.destroy());
  await once(server.listen(namespace + folderName(folder)).unref(), "listening");
  return () => void server.close();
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
