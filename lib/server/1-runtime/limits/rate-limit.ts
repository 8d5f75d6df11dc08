import { SECOND_MS } from "@/lib/domain/time/time";
import { ApiError, type ErrorKey } from "../answers/api-error";
import { db, run, type Db } from "../database/database";
import { clock } from "../process/clock";
import { settings } from "../process/settings";

export interface RateLimit {
  name: string;
  max: number;
  windowMs: number;
  /** Its message gets `max`, and the `seconds` to wait. */
  refusal: ErrorKey;
}

const COUNT = {
  name: "count-in-rate-window",
  text: `
    INSERT INTO "RateWindow" AS w VALUES ($1, 1, now() + $2::int * interval '1 millisecond')
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN w."endsAt" <= now() THEN 1 ELSE w.count + 1 END,
      "endsAt" = CASE WHEN w."endsAt" <= now() THEN excluded."endsAt" ELSE w."endsAt" END
    RETURNING count, (extract(epoch FROM "endsAt" - now()) * 1000)::int AS "waitMs"`,
};

/** A 429 with Retry-After. Its message gets `max`, and the `seconds` to wait. */
export function tooMany(refusal: ErrorKey, waitMs: number, max = 0): ApiError {
  const seconds = Math.max(1, Math.ceil(waitMs / SECOND_MS));
  return new ApiError(429, refusal, {
    values: { max, seconds },
    headers: { "retry-after": String(seconds) },
  });
}

/** Counts one request of `who`, across all servers, and refuses it with a 429 if it is one too many. */
export async function enforceRateLimit(
  { name, max, windowMs, refusal }: RateLimit,
  who: string,
): Promise<void> {
  if (!settings().rateLimits) return;
  const [window] = await run<{ count: number; waitMs: number }>(COUNT, [
    `${name} ${who}`,
    windowMs,
  ]);
  if (!window || window.count <= max) return;
  throw tooMany(refusal, window.waitMs, max);
}

/** For an erased account, whose name would otherwise stay until its windows end. */
export async function eraseRateWindowsOf(tx: Db, userId: string): Promise<void> {
  await tx.$executeRaw`DELETE FROM "RateWindow" WHERE substring(key FROM '[^ ]*$') = ${userId}`;
}

export async function forgetOldRateWindows(): Promise<void> {
  await db().rateWindow.deleteMany({ where: { endsAt: { lt: clock.now() } } });
}
