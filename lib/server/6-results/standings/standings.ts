import { LRUCache } from "lru-cache";
import { SECOND_MS } from "@/lib/domain/time/time";
import { singleFlight } from "@/lib/server/1-runtime/concurrency/single-flight";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Game } from "@/lib/server/3-games/game";
import { computeStandings, type Standings } from "./compute-standings";
import { fingerprintOf, SMALL_GAME_PLAYERS } from "./read-players";

const MAX_GAMES = 500;
const MAX_ROWS = 250_000;
/** A delayed feed's prices come when they come, so they are read again at least this often. */
const PRICES_LAST_MS = 2 * SECOND_MS;
/** A large game rests for ten times as long as its standings took, and at least this long. */
const MIN_REST_MS = 3 * SECOND_MS;
const REST_PER_WORK = 10;

export interface KeptStandings extends Standings {
  /** How old they may be when they are served; 0 in a small game. */
  maxAgeMs: number;
}

interface Slot {
  kept?: KeptStandings;
  /** When `kept` was last known to be current. */
  checkedMs: number;
  /** The day of a replay that the latest caller saw. */
  askedDay: string;
  isRefreshing: boolean;
  refresh: () => Promise<KeptStandings>;
}

const slots = new LRUCache<string, { slot: Slot }>({
  max: MAX_GAMES,
  maxSize: MAX_ROWS,
  sizeCalculation: ({ slot }) => Math.min((slot.kept?.rows.length ?? 0) + 1, MAX_ROWS),
});

function pricesHaveMoved({ game, feed, catchingUp }: Standings): boolean {
  if (catchingUp) return true;
  if (game.ended || game.clockDate !== null) return false;
  return clock.nowMs() >= Math.min(feed.nextQuoteMs ?? Infinity, feed.nowMs + PRICES_LAST_MS);
}

async function currentStandings(gameId: string, { kept, askedDay }: Slot): Promise<KeptStandings> {
  const mayHold = kept && !pricesHaveMoved(kept) && askedDay <= (kept.game.clockDate ?? "");
  if (mayHold && kept.fingerprint === (await fingerprintOf(gameId))) return kept;
  const startMs = performance.now();
  const standings = await computeStandings(gameId);
  const restMs = Math.max(MIN_REST_MS, REST_PER_WORK * (performance.now() - startMs));
  return { ...standings, maxAgeMs: standings.rows.length > SMALL_GAME_PLAYERS ? 2 * restMs : 0 };
}

function newSlot(gameId: string): Slot {
  const slot: Slot = {
    checkedMs: 0,
    askedDay: "",
    isRefreshing: false,
    refresh: singleFlight(async () => {
      const startMs = performance.now();
      const kept = await currentStandings(gameId, slot);
      Object.assign(slot, { kept, checkedMs: startMs });
      // In a new wrapper, because the cache weighs an entry only when it is replaced.
      slots.set(gameId, { slot });
      return kept;
    }),
  };
  slots.set(gameId, { slot });
  return slot;
}

function refreshInBackground(slot: Slot): void {
  slot.isRefreshing = true;
  void slot
    .refresh()
    .catch((error: unknown) => logFailure(error, "The standings could not be refreshed"))
    .finally(() => (slot.isRefreshing = false));
}

/**
 * For a caller whose right to the game is already settled. A small game's are exact; a large one's
 * are refreshed behind the answers from half of `maxAgeMs` on.
 */
export async function standingsOf(game: Game): Promise<KeptStandings> {
  const slot = slots.get(game.id)?.slot ?? newSlot(game.id);
  const { kept } = slot;
  slot.askedDay = game.clockDate ?? "";
  const ageMs = performance.now() - slot.checkedMs;
  if (!kept || ageMs >= kept.maxAgeMs || kept.game.ended !== game.ended) return slot.refresh();
  if (ageMs > kept.maxAgeMs / 2 && !slot.isRefreshing) refreshInBackground(slot);
  return kept;
}
