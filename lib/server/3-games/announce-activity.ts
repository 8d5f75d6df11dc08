import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish } from "@/lib/server/1-runtime/database/events";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import type { Game } from "./game";
import { isPrivate } from "./game-access";

const QUIET_MS = 500;

/** Tells streams that a game's feed has changed: one item of it, or with no `id` the list. */
export function announceActivity(tx: Db, game: Game, id: string | null = null): Promise<void> {
  const common = !isPrivate(game);
  return publish(tx, { topic: "activity", kind: "activity", gameId: game.id, id, common });
}

const waiting = new Set<string>();

/** Notifying makes commits queue behind one another, so trades are told of afterwards, many at once. */
export function announceTradeSoon(game: Game): void {
  if (waiting.has(game.id)) return;
  waiting.add(game.id);
  setTimeout(() => {
    waiting.delete(game.id);
    announceActivity(db(), game).catch((error: unknown) => {
      logFailure(error, "could not tell of a trade");
    });
  }, QUIET_MS).unref();
}
