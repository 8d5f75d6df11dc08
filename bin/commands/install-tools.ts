import { generateClientIfStale } from "../setup/build-steps";

/** prepare-folder.mjs has installed the packages, so only the code that they import is left. */
export function run(): Promise<void> {
  return generateClientIfStale();
}
