import { runInstall } from "../serve/run-install";

/** Serves the production build. */
export function run(): Promise<void> {
  return runInstall("production");
}
