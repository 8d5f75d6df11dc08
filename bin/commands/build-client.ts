import { failOnSignals } from "../process/shutdown";
import { buildApiClientIfStale } from "../setup/build-steps";

export function run(): Promise<void> {
  failOnSignals();
  return buildApiClientIfStale();
}
