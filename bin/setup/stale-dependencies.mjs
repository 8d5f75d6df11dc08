import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function readPackages(lockfile) {
  /** @type {unknown} */
  const content = JSON.parse(readFileSync(lockfile, "utf8"));
  return /** @type {{ packages: ReturnType<typeof readPackages> }} */ (content).packages;
}

/**
 * Whether node_modules lacks something that the lockfile names. It reads the record that npm writes
 * last, so an interrupted install counts as stale.
 *
 * @param {string} root
 * @returns {boolean}
 */
export function dependenciesAreStale(root) {
  const lockfile = path.join(root, "package-lock.json");
  const record = path.join(root, "node_modules", ".package-lock.json");
  // A packed copy has no lockfile: whoever installed it installed its dependencies.
  if (!existsSync(lockfile)) return false;
  if (!existsSync(record)) return true;
  const installed = readPackages(record);
  return Object.entries(readPackages(lockfile)).some(([location, wanted]) => {
    if (location === "") return false;
    const found = installed[location];
    return found ? found.version !== wanted.version : wanted.optional !== true;
  });
}
