import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

/**
 * @param {string} lockfile
 * @returns {Record<string, { version?: string, optional?: boolean, dev?: boolean }>}
 */
function readPackages(lockfile) {
  /** @type {unknown} */
  const content = JSON.parse(readFileSync(lockfile, "utf8"));
  return /** @type {{ packages: ReturnType<typeof readPackages> }} */ (content).packages;
}

/** npm writes it last, so an interrupted install has none. */
const RECORD = "node_modules/.package-lock.json";

/**
 * Whether the devDependencies were installed, in any version.
 *
 * @param {string} root
 * @returns {boolean}
 */
export function hasTools(root) {
  const record = path.join(root, RECORD);
  return existsSync(record) && Object.values(readPackages(record)).some(({ dev }) => dev);
}

/**
 * Whether node_modules lacks something that the lockfile names.
 *
 * @param {string} root
 * @param {boolean} needsTools Whether the devDependencies count.
 * @returns {boolean}
 */
export function dependenciesAreStale(root, needsTools) {
  const lockfile = path.join(root, "package-lock.json");
  const record = path.join(root, RECORD);
  // A packed copy has no lockfile: whoever installed it installed its dependencies.
  if (!existsSync(lockfile)) return false;
  if (!existsSync(record)) return true;
  const installed = readPackages(record);
  return Object.entries(readPackages(lockfile)).some(([location, wanted]) => {
    if (location === "" || (wanted.dev && !needsTools)) return false;
    const found = installed[location];
    return found ? found.version !== wanted.version : wanted.optional !== true;
  });
}
