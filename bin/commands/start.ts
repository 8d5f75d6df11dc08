import type { Options } from "../command";
import { runInstall } from "../serve/run-install";

/** Serves the production build. */
export function run(_operands: readonly string[], options: Options): Promise<void> {
  return runInstall("production", options.has("open"));
}
