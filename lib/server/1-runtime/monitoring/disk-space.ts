import { statfsSync } from "node:fs";
import { clock } from "../process/clock";
import { processWide } from "../process/process-wide";

/** PostgreSQL writes its log in files of 16 MiB, and stops when it cannot make the next. */
export const MIN_FREE_BYTES = 32 * 2 ** 20;
/** A database on another machine tells of its disk only by refusing a write. */
const REFUSAL_COUNTS_MS = 10_000;

const state = processWide<{ folder?: string; refusedMs: number }>("disk space", () => ({
  refusedMs: -Infinity,
}));

/** False where the system does not say. */
export function lacksRoom(folder: string, bytes = MIN_FREE_BYTES): boolean {
  try {
    const { blocks, bavail, bsize } = statfsSync(folder);
    return blocks > 0 && bavail * bsize < bytes;
  } catch {
    return false;
  }
}

/** For the folder of the embedded database. */
export function watchDiskOf(folder: string): void {
  state.folder = folder;
}

export function noteWriteRefusedForSpace(): void {
  state.refusedMs = clock.nowMs();
}

export function isDiskFull(): boolean {
  if (clock.nowMs() - state.refusedMs < REFUSAL_COUNTS_MS) return true;
  return state.folder !== undefined && lacksRoom(state.folder);
}
