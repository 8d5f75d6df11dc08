import type { Caller } from "@/lib/server/2-callers/caller";
import type { Game } from "@/lib/server/3-games/game";
import { mayHost } from "@/lib/server/3-games/game-access";

/** Sources, fair values and pundits' scores give the edge away, so players wait for the end. */
export function seesHindsight(caller: Caller | null, game: Game): boolean {
  return game.ended || mayHost(caller, game);
}
