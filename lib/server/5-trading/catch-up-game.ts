import { SECOND_MS } from "@/lib/domain/time/time";
import { FairQueue } from "@/lib/server/1-runtime/concurrency/fair-queue";
import { outsideAmbientTransaction } from "@/lib/server/1-runtime/database/ambient-transaction";
import { db, run } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { FAR_BEHIND_MS } from "./catch-up";
import { settleEach } from "./settle-due";

/** A catching up that is over by then is not worth a word. */
const PATIENCE_MS = SECOND_MS;

const FAR_BEHIND = {
  name: "watchers-far-behind",
  text: `SELECT id, "gameId" FROM "Portfolio"
         WHERE "dueAt" < $1 AND "dueAt" <= "settledAt" AND "gameId" = coalesce($2, "gameId")`,
};

interface CatchingUp {
  done: Promise<void>;
  /** Resolves when it is done, or has outlasted the patience. */
  briefly: Promise<unknown>;
  isLong: boolean;
}

const underWay = new Map<string, CatchingUp>();
const turns = new FairQueue({ inAll: 2, anOwner: 1 });

function farBehind(gameId: string | null): Promise<{ id: string; gameId: string }[]> {
  return run(FAR_BEHIND, [new Date(clock.nowMs() - FAR_BEHIND_MS), gameId]);
}

async function settleGame(gameId: string): Promise<void> {
  // One a turn, so that the open game's thousands keep no class waiting.
  for (const portfolio of await farBehind(gameId))
    await turns.run(gameId, () => settleEach([portfolio]));
}

function begin(gameId: string): CatchingUp {
  const report = (error: unknown): void => logFailure(error, "could not catch up", { gameId });
  const tellPlayers = (): void =>
    void publish(db(), { topic: `game:${gameId}`, kind: "game" }).catch(report);
  let timer: NodeJS.Timeout | undefined;
  const outlasted = new Promise<void>((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)));
  const done = settleGame(gameId)
    .catch(report)
    .finally(() => {
      clearTimeout(timer);
      underWay.delete(gameId);
      if (catchingUp.isLong) tellPlayers();
    });
  const saidSo = outlasted.then(() => {
    catchingUp.isLong = true;
    tellPlayers();
  });
  const catchingUp = { done, briefly: Promise.race([done, saidSo]), isLong: false };
  underWay.set(gameId, catchingUp);
  return catchingUp;
}

function catchUpGame(gameId: string): CatchingUp {
  return underWay.get(gameId) ?? outsideAmbientTransaction(() => begin(gameId));
}

export function isCatchingUp(gameId: string): boolean {
  return underWay.get(gameId)?.isLong ?? false;
}

/** Settles and stores a game's portfolios that are far behind, once for all who ask. Waits a second at most. */
export async function catchUpBriefly(gameId: string): Promise<void> {
  await catchUpGame(gameId).briefly;
}

/** After a time in which no server ran. As a job of its own, it delays no order that is up to date. */
export async function catchUpGames(): Promise<void> {
  const gameIds = new Set((await farBehind(null)).map(({ gameId }) => gameId));
  await Promise.all([...gameIds].map((gameId) => catchUpGame(gameId).done));
}
