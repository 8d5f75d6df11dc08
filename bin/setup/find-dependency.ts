import { existsSync, readdirSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { CommandError } from "../process/command-error";

/** The node_modules folders that this package's imports search, nearest first. */
export function dependencyFolders(): string[] {
  return (createRequire(import.meta.url).resolve.paths("next") ?? []).filter(existsSync);
}

/** The packages in a node_modules folder, with their scopes. */
export function packageNames(folder: string): string[] {
  return readdirSync(folder).flatMap((name) => {
    if (!name.startsWith("@")) return name.startsWith(".") ? [] : [name];
    return readdirSync(path.join(folder, name)).map((inner) => `${name}/${inner}`);
  });
}

/** A dependency's folder, whether npm put it inside this package or beside it. */
export function findDependency(name: string): string {
  // Not require.resolve, since a package's exports may hide every file that it could be asked for.
  const candidates = dependencyFolders().map((folder) => path.join(folder, name));
  const found = candidates.find(existsSync);
  if (found !== undefined) return realpathSync(found);
  throw new CommandError(`The dependency ${name} is missing; install Paper Street again.`);
}
