import { setTimeout as sleep } from "node:timers/promises";
import { SECOND_MS } from "@/lib/domain/time/time";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";

/** A request waits no longer for the provider. The fetch goes on, and serves the next one. */
const LONGEST_WAIT_MS = 4 * SECOND_MS;
const LOOK_AGAIN_MS = 150;

const running = new Map<string, Promise<void>>();

/**
 * Starts a fetch unless this process is at it already, and waits a while for its result, which
 * another server may be the one to store.
 */
export async function fetchOnDemand(
  key: string,
  fetch: () => Promise<void>,
  isThere: () => Promise<boolean>,
): Promise<void> {
  const fetchAndWait = async (): Promise<void> => {
    const deadlineMs = clock.nowMs() + LONGEST_WAIT_MS;
    const fetching = fetch().catch((error: unknown) =>
      logFailure(error, "a live fetch failed", { key }),
    );
    await Promise.race([fetching, sleep(LONGEST_WAIT_MS, undefined, { ref: false })]);
    while (clock.nowMs() < deadlineMs && !(await isThere())) await sleep(LOOK_AGAIN_MS);
  };
  const waiting = running.get(key) ?? fetchAndWait().finally(() => running.delete(key));
  running.set(key, waiting);
  await waiting;
}
