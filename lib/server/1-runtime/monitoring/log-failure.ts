import { SECOND_MS } from "@/lib/domain/time/time";
import { isDatabaseClosed } from "../database/database";
import { isDatabaseUnreachable, isOutOfSpace } from "../database/database-errors";
import { isDatabaseAway } from "../database/database-outage";
import { log } from "../log/log";
import { noteWriteRefusedForSpace } from "./disk-space";

const QUIET_MS = 10 * SECOND_MS;

let lastLoggedMs = -Infinity;

/** Logs an error. A lost database or a full disk fails everything, so is told only now and then. */
export function logFailure(error: unknown, message: string, context: object = {}): void {
  if (isDatabaseClosed()) return;
  if (isOutOfSpace(error)) noteWriteRefusedForSpace();
  if (!isDatabaseUnreachable(error) && !isOutOfSpace(error)) {
    log.error({ err: error, ...context }, message);
  } else if (!isDatabaseAway() && performance.now() - lastLoggedMs > QUIET_MS) {
    lastLoggedMs = performance.now();
    log.warn({ reason: String(error), ...context }, message);
  }
}
