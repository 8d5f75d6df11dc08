import { buildApiClientIfStale } from "../setup/build-steps";

export function run(): Promise<void> {
  return buildApiClientIfStale();
}
