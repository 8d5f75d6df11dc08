import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { packageNames } from "./find-dependency";

const HASH_SUFFIX = /-[0-9a-f]{16}$/;

/**
 * Turbopack imports an external package by a name such as `pg-587764f78a6c7a9c`, through a link in
 * .next/node_modules. A tarball drops links, so the server's code gets the packages' own names.
 */
export function makeBuildPortable(buildFolder: string): void {
  const links = path.join(buildFolder, "node_modules");
  if (!existsSync(links)) return;
  const names = packageNames(links);
  const server = path.join(buildFolder, "server");
  for (const entry of readdirSync(server, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile() || !entry.name.endsWith(".js")) continue;
    const file = path.join(entry.parentPath, entry.name);
    const built = readFileSync(file, "utf8");
    const portable = names.reduce(
      (text, name) => text.replaceAll(name, name.replace(HASH_SUFFIX, "")),
      built,
    );
    if (portable !== built) writeFileSync(file, portable);
  }
  rmSync(links, { recursive: true });
}
