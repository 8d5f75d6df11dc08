import { lacksRoom, MIN_FREE_BYTES } from "@/lib/server/1-runtime/monitoring/disk-space";
import { CommandError } from "../process/command-error";

/** Without room, PostgreSQL stops, or crashes and recovers without end. */
export function requireRoom(folder: string): void {
  if (!lacksRoom(folder)) return;
  const megabytes = String(MIN_FREE_BYTES / 2 ** 20);
  throw new CommandError(
    `The disk that holds ${folder} is full; free at least ${megabytes} MB on it, and start again.`,
  );
}
