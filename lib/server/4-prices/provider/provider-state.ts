import { DAY_MS, MINUTE_MS, SECOND_MS } from "@/lib/domain/time/time";
import { run, type Statement } from "@/lib/server/1-runtime/database/database";
import { ProviderError } from "../feed/provider";

export const PROVIDER_ROW_ID = 1;
export const BUDGET_WINDOW_MS = MINUTE_MS;
const MAX_BACK_OFF_MS = 15 * MINUTE_MS;
const MAX_RETRY_AFTER_MS = DAY_MS;

// Every time here is the database's, because the servers' clocks may differ.
const WINDOW_END = `s."windowStart" + interval '${BUDGET_WINDOW_MS} milliseconds'`;

const TAKE_REQUEST: Statement = {
  name: "take a provider request",
  text: `
    INSERT INTO "ProviderState" AS s (id, "windowCount") VALUES (${PROVIDER_ROW_ID}, 1)
    ON CONFLICT (id) DO UPDATE SET
      "windowStart" = CASE WHEN ${WINDOW_END} <= now() THEN now() ELSE s."windowStart" END,
      "windowCount" = CASE WHEN ${WINDOW_END} <= now() THEN 1 ELSE s."windowCount" + 1 END
    WHERE (s."blockedUntil" IS NULL OR s."blockedUntil" <= now())
      AND (${WINDOW_END} <= now() OR s."windowCount" < $1)
    RETURNING now()::text AS "sentAt", "failuresInARow"`,
};

const READ_WAITS: Statement = {
  name: "read the provider's waits",
  text: `
    SELECT ceil(1000 * extract(epoch FROM s."blockedUntil" - now()))::float8 AS "blockedMs",
      ceil(1000 * extract(epoch FROM ${WINDOW_END} - now()))::float8 AS "windowMs"
    FROM "ProviderState" s`,
};

/** An answer to a request that left before the last failure must not lift that failure's wait. */
const RECORD_ANSWER: Statement = {
  name: "record the provider's answer",
  text: `
    UPDATE "ProviderState" SET "lastSuccessAt" = now(),
      "failuresInARow" = CASE WHEN "lastFailureAt" >= $1::timestamptz THEN "failuresInARow" ELSE 0 END,
      "blockedUntil" = CASE WHEN "lastFailureAt" >= $1::timestamptz THEN "blockedUntil" END`,
};

const RECORD_FAILURE: Statement = {
  name: "record the provider's failure",
  text: `
    UPDATE "ProviderState" SET "lastFailure" = $1, "lastFailureAt" = now(), "failuresInARow" = $2,
      "blockedUntil" = greatest("blockedUntil", now() + $3::float8 * interval '1 millisecond')`,
};

/** Leave to send one request. */
export interface Permit {
  sentAt: string;
  /** As it stood then, so that requests which fail together count as one failure. */
  failuresInARow: number;
}

/** Counts a request if the minute has seen fewer than `ceiling`, and no back-off is running. */
export async function takePermit(ceiling: number): Promise<Permit> {
  const [permit] = await run<Permit>(TAKE_REQUEST, [ceiling]);
  if (permit) return permit;
  const [waits] = await run<{ blockedMs: number | null; windowMs: number }>(READ_WAITS, []);
  const blockedMs = waits?.blockedMs ?? 0;
  throw blockedMs > 0
    ? new ProviderError("BACKING_OFF", blockedMs)
    : new ProviderError("OVER_BUDGET", Math.max(1, waits?.windowMs ?? 0));
}

export async function recordAnswer({ sentAt }: Permit): Promise<void> {
  await run(RECORD_ANSWER, [sentAt]);
}

/** Doubles with each failure before this one. `chance`, from 0 to 1, adds up to a half. */
export function backOffMs(earlierFailures: number, pollSeconds: number, chance: number): number {
  const doubledMs = ((pollSeconds * SECOND_MS) / 6) * 2 ** earlierFailures;
  return Math.ceil(Math.min(doubledMs, MAX_BACK_OFF_MS / 1.5) * (1 + chance / 2));
}

/** Makes every server wait, and answers for how long. */
export async function recordFailure(
  { failuresInARow }: Permit,
  { fault, retryAfterMs = 0 }: ProviderError,
  pollSeconds: number,
): Promise<number> {
  const waitMs = Math.max(
    backOffMs(failuresInARow, pollSeconds, Math.random()),
    Math.min(retryAfterMs, MAX_RETRY_AFTER_MS),
  );
  await run(RECORD_FAILURE, [fault, failuresInARow + 1, waitMs]);
  return waitMs;
}
