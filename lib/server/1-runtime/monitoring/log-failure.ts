import { SECOND_MS } from "@/lib/domain/time/time";
import { isDatabaseClosed } from "../database/database";
import { isDatabaseUnreachable } from "../database/database-errors";
import { isDatabaseAway } from "../database/database-outage";
import { log } from "../log/log";

const QUIET_MS = 10 * SECOND_MS;

let lastLoggedMs = -Infinity;

/** Logs an error. A lost database fails everything at once, so that is told only now and then. */
export function logFailure(error: unknown, message: string, context: object = {}): void {
  if (isDatabaseClosed()) return;
  if (!isDatabaseUnreachable(error)) {
    log.error({ err: error, ...context }, message);
  } else if (!isDatabaseAway() && performance.now() - lastLoggedMs > QUIET_MS) {
    lastLoggedMs = performance.now();
    log.warn({ reason: String(error), ...context }, message);
  }
}
