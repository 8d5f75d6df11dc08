import { setTimeout as sleep } from "node:timers/promises";
import { MINUTE_MS } from "@/lib/domain/time/time";
import { withMutex } from "@/lib/server/1-runtime/concurrency/mutex";
import { ambientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { serverBusy } from "@/lib/server/1-runtime/limits/heavy-work";
import { getGame, type Game } from "./game";

const RETRY_MS = 25;
const MAX_WAIT_MS = 5 * MINUTE_MS;

/** Its clock stands still, and nobody else joins, ends or changes it, until `tx` ends. */
export async function lockGame(tx: Db, id: string): Promise<Game> {
  await tx.$executeRaw`SELECT FROM "Game" WHERE id = ${id} FOR NO KEY UPDATE`;
  return getGame(id, tx);
}

async function tryLockGame(tx: Db, id: string): Promise<Game | null> {
  const locked =
    await tx.$executeRaw`SELECT FROM "Game" WHERE id = ${id} FOR NO KEY UPDATE SKIP LOCKED`;
  const game = await getGame(id, tx);
  return locked > 0 ? game : null;
}

/**
 * `lockGame` in a transaction of its own. A long jump or an import may hold the lock for a minute, so
 * the waiting is done without a connection. `inTurn` wraps each try.
 */
export function withLockedGame<T>(
  id: string,
  work: (tx: Db, game: Game) => Promise<T>,
  inTurn = <Outcome>(attempt: () => Promise<Outcome>): Promise<Outcome> => attempt(),
): Promise<T> {
  if (ambientTransaction()) return inTransaction(async (tx) => work(tx, await lockGame(tx, id)));
  const attempt = (): Promise<{ result: T } | null> =>
    inTransaction(async (tx) => {
      const game = await tryLockGame(tx, id);
      return game && { result: await work(tx, game) };
    });
  return withMutex(`game ${id}`, async () => {
    for (const startMs = performance.now(); performance.now() - startMs < MAX_WAIT_MS;) {
      const done = await inTurn(attempt);
      if (done) return done.result;
      await sleep(RETRY_MS);
    }
    throw serverBusy();
  });
}
