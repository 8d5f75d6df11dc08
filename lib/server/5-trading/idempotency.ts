import { hash } from "node:crypto";
import { violationAt } from "@/lib/contract/violations";
import { DAY_MS } from "@/lib/domain/time/time";
import {
  ApiError,
  invalid,
  type ErrorDetails,
  type ErrorKey,
} from "@/lib/server/1-runtime/answers/api-error";
import { db } from "@/lib/server/1-runtime/database/database";
import { isUniqueViolation } from "@/lib/server/1-runtime/database/database-errors";
import { clock } from "@/lib/server/1-runtime/process/clock";

const HEADER = "Idempotency-Key";
export const MAX_KEY_LENGTH = 255;
const KEY_LIFE_MS = 7 * DAY_MS;

type Outcome =
  { answer: unknown } | { refusal: { status: number; key: ErrorKey; details: ErrorDetails } };

export interface IdempotencyRecord {
  /** The caller's, since teammates may choose the same keys. */
  userId: string;
  key: string;
  fingerprint: string;
  /** JSON as text, because jsonb would put the fields of a repeated answer in another order. */
  outcome: string;
}

/** Makes the record that must be committed together with the trade. */
export type Remember = (answer: unknown) => IdempotencyRecord | undefined;

/** Other refusals are about the request, not the portfolio: mending it need not cost the key. */
function isWorthKeeping(error: unknown): error is ApiError {
  return error instanceof ApiError && [409, 422].includes(error.status);
}

/** `request` must hold all that tells one request from another, in a fixed order. */
export async function onceForKey<Answer>(
  { userId, headers, request }: { userId: string; headers: Headers; request: unknown },
  work: (remember: Remember) => Promise<Answer>,
): Promise<Answer> {
  const key = headers.get(HEADER);
  if (key === null) return work(() => undefined);
  if (key === "") throw invalid(violationAt(HEADER, "required"));
  if (key.length > MAX_KEY_LENGTH)
    throw invalid(violationAt(HEADER, "tooLong", { max: MAX_KEY_LENGTH }));
  const fingerprint = hash("sha256", JSON.stringify(request));
  const record = (outcome: Outcome): IdempotencyRecord => ({
    userId,
    key,
    fingerprint,
    outcome: JSON.stringify(outcome),
  });

  async function firstAnswer(key: string): Promise<Answer | undefined> {
    const first = await db().idempotencyKey.findUnique({ where: { userId_key: { userId, key } } });
    if (!first) return undefined;
    if (first.fingerprint !== fingerprint) throw new ApiError(409, "idempotency.key.reused");
    const outcome = JSON.parse(first.outcome) as Outcome;
    if ("answer" in outcome) return outcome.answer as Answer;
    throw new ApiError(outcome.refusal.status, outcome.refusal.key, outcome.refusal.details);
  }

  try {
    return await work((answer) => record({ answer }));
  } catch (error) {
    // A repeat is rare, so it is not looked for first: it fails, on the key if on nothing else.
    if (!(error instanceof ApiError) && !isUniqueViolation(error)) throw error;
    if (isWorthKeeping(error)) {
      const refusal = { status: error.status, key: error.key, details: error.details };
      await db().idempotencyKey.createMany({
        data: record({ refusal }),
        skipDuplicates: true,
      });
    }
    const answer = await firstAnswer(key);
    if (answer === undefined) throw error;
    return answer;
  }
}

export async function forgetOldIdempotencyKeys(): Promise<void> {
  await db().idempotencyKey.deleteMany({
    where: { createdAt: { lt: new Date(clock.nowMs() - KEY_LIFE_MS) } },
  });
}
