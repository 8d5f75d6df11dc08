import { OPEN_GAME_ID } from "@/lib/contract/games";
import { db, type Db } from "@/lib/server/1-runtime/database/database";
import { publish, type ServerEvent } from "@/lib/server/1-runtime/database/events";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import type { Game } from "./game";
import { isPrivate } from "./game-access";

const QUIET_MS = 500;
/** A notification holds under 8,000 bytes. With more traders, everybody is told. */
const MAX_NAMED_TRADERS = 50;

function eventOf(game: Game, id: string | null): Extract<ServerEvent, { kind: "activity" }> {
  return { topic: "activity", kind: "activity", gameId: game.id, id, common: !isPrivate(game) };
}

/** Tells streams that a game's feed has changed: one item of it, or with no `id` the list. */
export function announceActivity(tx: Db, game: Game, id: string | null = null): Promise<void> {
  return publish(tx, eventOf(game, id));
}

/** Where a game hides holdings, the rest of the class would read their feeds again for nothing. */
export function announceTrades(tx: Db, game: Game, traderIds: readonly string[]): Promise<void> {
  const areHidden = game.id !== OPEN_GAME_ID && !game.showHoldings;
  const only =
    areHidden && traderIds.length <= MAX_NAMED_TRADERS
      ? [...traderIds, ...game.coHostIds, game.hostId ?? ""]
      : undefined;
  return publish(tx, { ...eventOf(game, null), only });
}

/** By game. */
const waitingTraders = new Map<string, Set<string>>();

/** Notifying makes commits queue behind one another, so trades are told of afterwards, many at once. */
export function announceTradeSoon(game: Game, traderIds: readonly string[]): void {
  const waiting = waitingTraders.get(game.id);
  const traders = waiting ?? new Set<string>();
  for (const id of traderIds) traders.add(id);
  if (waiting) return;
  waitingTraders.set(game.id, traders);
  setTimeout(() => {
    waitingTraders.delete(game.id);
    announceTrades(db(), game, [...traders]).catch((error: unknown) => {
      logFailure(error, "could not tell of a trade");
    });
  }, QUIET_MS).unref();
}
