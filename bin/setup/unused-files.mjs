import { readdirSync, rmSync } from "node:fs";
import path from "node:path";

/** Paths under node_modules that neither a build nor the server reads. */
const UNUSED = [
  /\.(c|m)?(js|ts)\.map$/,
  // Prisma's query compilers for other databases.
  /^(prisma|@prisma\/client)\/.*query_compiler_\w+\.(cockroachdb|mysql|sqlite|sqlserver)\./,
  // We run neither Prisma Studio nor `prisma dev`.
  /^@prisma\/studio-core\/dist\/ui$/,
  /^@electric-sql\/pglite\/dist\/.*\.(wasm|data|tar\.gz)$/,
  /^next\/dist\/docs$/,
  // Next.js names Playwright as an optional peer, so npm installs it even without the tools.
  /^(@playwright|playwright|playwright-core)$/,
];

/**
 * Slims an install that has no tools. Installing the tools brings it all back.
 *
 * @param {string} modules The node_modules folder.
 * @param {string} inner
 * @returns {void}
 */
export function removeUnusedFiles(modules, inner = "") {
  for (const entry of readdirSync(path.join(modules, inner), { withFileTypes: true })) {
    const name = path.posix.join(inner, entry.name);
    if (UNUSED.some((pattern) => pattern.test(name))) {
      try {
        rmSync(path.join(modules, name), { recursive: true });
      } catch {
        // A virus scanner has it open. It only takes room.
      }
    } else if (entry.isDirectory()) removeUnusedFiles(modules, name);
  }
}
