import { LRUCache } from "lru-cache";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { settled, type SettledPortfolio } from "@/lib/server/5-trading/change-portfolio";
import type { Portfolio } from "@/lib/server/5-trading/portfolio";

/** About 30 kB each. */
const MAX_KEPT = 1_000;

/**
 * Does a portfolio's heavy work once, until it or its clock moves. While a game stands still, one
 * player's trade leaves the others' as they were. The caller's right to it must be settled already.
 */
export function keptForPlayer<Worked>(
  work: (current: SettledPortfolio) => Promise<Worked>,
): (portfolio: Portfolio, askedBy: string) => Promise<Worked> {
  const kept = new LRUCache<string, { state: string; worked: Worked }>({ max: MAX_KEPT });
  return async (portfolio, askedBy) => {
    const current = await settled(portfolio);
    const { id, version, game } = portfolio;
    const state = [version, current.feed.nowMs, game.dataset?.revision, game.ended].join(" ");
    const known = (): Worked | undefined => {
      const found = kept.get(id);
      return found?.state === state ? found.worked : undefined;
    };
    // Asked again in its turn, as the class's debrief may have made it meanwhile.
    const worked = known() ?? (await heavyWork(askedBy, async () => known() ?? work(current)));
    // A provider that had no history of the index may have it next time.
    if (current.feed.latestReportMs === 0) kept.set(id, { state, worked });
    return worked;
  };
}
