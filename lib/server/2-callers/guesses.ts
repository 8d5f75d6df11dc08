import { hash } from "node:crypto";
import { DAY_MS } from "@/lib/domain/time/time";
import { db } from "@/lib/server/1-runtime/database/database";
import { tooMany } from "@/lib/server/1-runtime/limits/rate-limit";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { settings } from "@/lib/server/1-runtime/process/settings";

const MAX_WAIT_SECONDS = 900;

/** A count of guesses, and how many it allows before the waits begin. */
export interface GuessCounter {
  name: string;
  freeGuesses: number;
  /** Where a guesser may know one right answer among many, which must not clear the count. */
  lasting?: boolean;
}

/** Counts the guess before it is judged, so that a burst of them cannot slip past the limit. */
async function countGuess(key: string, freeGuesses: number): Promise<void> {
  const counted = await db().$executeRaw`
    INSERT INTO "Guess" AS g (key, count, "blockedUntil") VALUES (${key}, 1, 'epoch')
    ON CONFLICT (key) DO UPDATE SET
      count = g.count + 1,
      "blockedUntil" = clock_timestamp() + make_interval(secs => CASE
        WHEN g.count + 1 < ${freeGuesses}::int THEN -1
        ELSE least(5 * 2 ^ least(g.count + 1 - ${freeGuesses}::int, 10), ${MAX_WAIT_SECONDS}::int)
      END)
    WHERE g."blockedUntil" <= clock_timestamp()`;
  if (counted > 0) return;
  const guess = await db().guess.findUnique({ where: { key } });
  const waitMs = (guess?.blockedUntil.getTime() ?? 0) - clock.nowMs();
  throw tooMany("auth.too.many.guesses", waitMs);
}

/**
 * Judges a guess at a secret, unless too many were wrong: the wait then starts at 5 seconds and
 * doubles with each further one. A right guess clears the counts.
 */
export async function slowedGuess(
  counters: readonly GuessCounter[],
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  if (!settings().rateLimits) return isRight();
  // Hashed, because people type passwords into the name field.
  const keyOf = (counter: GuessCounter): string => hash("sha256", counter.name);
  for (const counter of counters) await countGuess(keyOf(counter), counter.freeGuesses);
  if (!(await isRight())) return false;
  for (const counter of counters) {
    const where = { key: keyOf(counter) };
    if (counter.lasting) await db().guess.updateMany({ where, data: { count: { decrement: 1 } } });
    else await db().guess.deleteMany({ where });
  }
  return true;
}

export async function forgetOldGuesses(): Promise<void> {
  await db().guess.deleteMany({
    where: { blockedUntil: { lt: new Date(clock.nowMs() - DAY_MS) } },
  });
}
