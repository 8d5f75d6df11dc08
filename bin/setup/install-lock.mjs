import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";

const RETRY_MS = 500;
/** After a restart, a dead holder's process id may be another program's. */
const MAX_AGE_MS = 20 * 60_000;

/**
 * @param {string} file
 * @returns {boolean}
 */
function isHeld(file) {
  try {
    const ageMs = Date.now() - statSync(file).mtimeMs;
    const holder = readFileSync(file, "utf8");
    // An empty file is one that its holder is just writing.
    if (holder === "") return ageMs < RETRY_MS;
    return ageMs < MAX_AGE_MS && process.kill(Number(holder), 0);
  } catch {
    return false;
  }
}

/**
 * @param {string} file
 * @returns {boolean}
 */
function tryLock(file) {
  try {
    writeFileSync(file, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "EEXIST") return false;
    const advice = "move Paper Street's folder to a place of your own";
    throw new Error(`Cannot write to ${path.dirname(file)}; ${advice}.`, { cause: error });
  }
}

/**
 * Keeps a second double-click from emptying node_modules under the first one's install. The
 * operating system's lock (folder-lock.ts) cannot be loaded until there is one.
 *
 * @param {string} root
 * @param {() => void} work
 * @returns {Promise<void>}
 */
export async function withInstallLock(root, work) {
  const file = path.join(root, ".installing");
  if (isHeld(file)) console.log("Waiting for the install in another window...");
  while (!tryLock(file)) {
    if (isHeld(file)) await sleep(RETRY_MS);
    else rmSync(file, { force: true });
  }
  try {
    work();
  } finally {
    rmSync(file, { force: true });
  }
}
