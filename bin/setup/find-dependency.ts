import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CommandError } from "../process/command-error";

/** A dependency's folder, whether npm put it inside this package or beside it. */
export function findDependency(name: string): string {
  // Not require.resolve, since a package's exports may hide every file that it could be asked for.
  const places = createRequire(import.meta.url).resolve.paths(name) ?? [];
  const folder = places.map((place) => path.join(place, name)).find(existsSync);
  if (folder !== undefined) return realpathSync(folder);
  throw new CommandError(`The dependency ${name} is missing; install Paper Street again.`);
}
