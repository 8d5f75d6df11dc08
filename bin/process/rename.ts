import { rename } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { errorCode } from "./command-error";

const RETRY_MS = 100;
const PATIENCE_MS = 10_000;
const HELD_OPEN = ["EPERM", "EACCES", "EBUSY"];

/** Windows renames nothing that another program has open, and virus scanners open all that is new. */
export async function renameWhenFree(
  from: string,
  to: string,
  patienceMs = PATIENCE_MS,
): Promise<void> {
  for (let waitedMs = 0; ; waitedMs += RETRY_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (waitedMs >= patienceMs || !HELD_OPEN.includes(errorCode(error) ?? "")) throw error;
      await sleep(RETRY_MS);
    }
  }
}
