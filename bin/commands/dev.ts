import { runInstall } from "../serve/run-install";

/** Serves the sources, reloading on change. */
export function run(): Promise<void> {
  return runInstall("development");
}
