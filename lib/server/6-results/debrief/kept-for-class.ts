import { LRUCache } from "lru-cache";
import { SECOND_MS } from "@/lib/domain/time/time";
import type { Game } from "@/lib/server/3-games/game";
import { toClockResource } from "@/lib/server/3-games/game-clock";
import type { SectionPlayers } from "@/lib/server/3-games/section-filter";
import type { Standings } from "../standings/compute-standings";
import { standingsIn } from "../standings/section-standings";
import { standingsOf } from "../standings/standings";

/** While the clock runs, a whole class asks again and again. */
const SHARED_FOR_MS = 10 * SECOND_MS;
const MAX_KEPT_PLAYERS = 5_000;
const MAX_KEPT = 200;

interface Kept<Worked> {
  /** What it was worked out from. */
  standings: Standings;
  worked: Worked;
}

/** Does the work for a game, or for one section, once for all who ask, until its standings change. */
export function keptForClass<Worked>(
  work: (standings: Standings) => Promise<Worked>,
): (
  game: Game,
  section: SectionPlayers | undefined,
) => Promise<Kept<Worked> & { latest: Standings }> {
  const kept = new LRUCache<string, Kept<Worked>, Standings>({
    max: MAX_KEPT,
    maxSize: MAX_KEPT_PLAYERS,
    sizeCalculation: ({ standings }) => Math.min(standings.rows.length + 1, MAX_KEPT_PLAYERS),
    fetchMethod: async (_key, _stale, { context }) => ({
      standings: context,
      worked: await work(context),
    }),
    ignoreFetchAbort: true,
  });
  return async (game, section) => {
    const latest = await standingsOf(game);
    const { running } = toClockResource(game);
    const key = `${game.id} ${running ? "running" : (latest.fingerprint ?? "")} ${section?.key ?? ""}`;
    const ttl = running ? SHARED_FOR_MS : 0;
    const context = standingsIn(latest, section);
    return { ...(await kept.forceFetch(key, { context, ttl })), latest };
  };
}
