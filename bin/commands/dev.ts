import type { Options } from "../command";
import { runInstall } from "../serve/run-install";

/** Serves the sources, reloading on change. */
export function run(_operands: readonly string[], options: Options): Promise<void> {
  return runInstall("development", options.has("open"));
}
