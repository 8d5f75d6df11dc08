import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError } from "../answers/api-error";
import { FairQueue } from "../concurrency/fair-queue";
import { settings } from "../process/settings";
import { tooMany } from "./rate-limit";

/** Each may hold a connection, of a pool's ten. */
const RUNNING_AT_ONCE = 3;
export const MAX_WAITING_A_USER = 20;
export const MAX_WAITING = 600;
const RETRY_SECONDS = 5;

const queue = new FairQueue({ inAll: RUNNING_AT_ONCE, anOwner: 1 });

export function serverBusy(): ApiError {
  return new ApiError(503, "generic.busy", { headers: { "retry-after": String(RETRY_SECONDS) } });
}

export function isBusy({ key }: ApiError): boolean {
  return key === "generic.busy" || key === "limit.heavy.work";
}

/**
 * For work that may take seconds. It must yield as it goes. Call this before taking a mutex or a
 * connection, and never from other heavy work: whoever waits here must hold nothing that others need.
 */
export async function heavyWork<T>(owner: string, work: () => Promise<T>): Promise<T> {
  if (settings().rateLimits) {
    if (queue.waiting(owner) >= MAX_WAITING_A_USER)
      throw tooMany("limit.heavy.work", RETRY_SECONDS * SECOND_MS);
    if (queue.waiting() >= MAX_WAITING) throw serverBusy();
  }
  return queue.run(owner, work);
}
