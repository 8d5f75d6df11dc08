import { existsSync } from "node:fs";
import path from "node:path";
import { CommandError } from "../process/command-error";
import { PROJECT_ROOT } from "../project-root";

/** An installed package has no lockfile, and neither the tests nor the tools for development. */
export function requireClone(command: string): void {
  if (existsSync(path.join(PROJECT_ROOT, "package-lock.json"))) return;
  throw new CommandError(
    `"${command}" needs a clone of Paper Street's repository, and this is an installed package.`,
  );
}
