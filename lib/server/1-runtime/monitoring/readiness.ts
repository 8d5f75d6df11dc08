import { ApiError } from "../answers/api-error";
import { run } from "../database/database";
import { isDatabaseUnreachable, isOutOfSpace, isPoolExhausted } from "../database/database-errors";
import { isDatabaseAway } from "../database/database-outage";
import { serverBusy } from "../limits/heavy-work";
import { isDiskFull } from "./disk-space";

export const RETRY_AFTER_SECONDS = 5;

function databaseUnavailable(): ApiError {
  return new ApiError(503, "generic.unavailable", {
    headers: { "retry-after": String(RETRY_AFTER_SECONDS) },
  });
}

function diskFull(): ApiError {
  return new ApiError(507, "generic.disk.full");
}

/** What to answer when the database could not do the work, or null if the fault lies elsewhere. */
export function outageBehind(error: unknown): ApiError | null {
  if (isOutOfSpace(error)) return diskFull();
  if (!isDatabaseUnreachable(error)) return null;
  if (isPoolExhausted(error) && !isDatabaseAway()) return serverBusy();
  // PostgreSQL stops when it cannot write its log.
  return isDiskFull() ? diskFull() : databaseUnavailable();
}

export function databaseAnswers(): Promise<boolean> {
  return run({ name: "ready", text: "SELECT 1" }, []).then(
    () => true,
    () => false,
  );
}

export async function requireReadiness(): Promise<void> {
  if (isDiskFull()) throw diskFull();
  if (!(await databaseAnswers())) throw databaseUnavailable();
}
