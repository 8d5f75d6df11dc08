import { failOnSignals } from "../process/shutdown";
import {
  buildServerIfStale,
  buildApiClientIfStale,
  buildAppIfStale,
  generateClientIfStale,
} from "../setup/build-steps";

/** Makes all that a start would have to, so that the folder can then be packed or read-only. */
export async function run(): Promise<void> {
  failOnSignals();
  await generateClientIfStale();
  await buildApiClientIfStale();
  await buildServerIfStale();
  await buildAppIfStale();
}
