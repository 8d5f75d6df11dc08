import { Follower, type Picker } from "./follower";
import type { Plan, TradeMove } from "./plan";
import { seededRandom } from "../chance/seeded-random";
import { worthAt, type ShareSeries } from "./share-series";
import type { Terms } from "./terms";

/** Blind draws are quick while most of the pool is free. After this many, the free ones are listed. */
const BLIND_DRAWS = 8;

/** The time-weighted return of a plan: 0.1 for 10%. */
function followPlan({ moves, end, ...start }: Plan, terms: Terms, pick: Picker): number {
  const follower = new Follower(start, terms, pick);
  for (const move of moves) {
    follower.passTo(move);
    if (move.kind === "DEPOSIT") follower.deposit(move.share, move);
    else if (move.kind === "UNCOPIED") follower.share(move);
    else follower.trade(move);
  }
  follower.passTo(end);
  return follower.growthAt(end) - 1;
}

/** The player's return, by the same arithmetic as the random portfolios', so that equal choices tie. */
export function ownReturn(plan: Plan, terms: Terms): number {
  return followPlan(plan, terms, ({ holding }) => plan.chosen[holding]);
}

/**
 * Gives the return of the plan with each instrument replaced by one drawn from those that could be
 * traded then. Coming back to an instrument is coming back to its stand-in, and two instruments get
 * two stand-ins, so a random portfolio is as concentrated as the player's, at any time and over time.
 */
export function randomReturns(
  plan: Plan,
  terms: Terms,
  universe: readonly ShareSeries[],
): (seed: string) => number {
  const pools = new Map<TradeMove, ShareSeries[]>();
  function poolFor(move: TradeMove): ShareSeries[] {
    let pool = pools.get(move);
    if (!pool) pools.set(move, (pool = universe.filter((series) => worthAt(series, move) > 0)));
    return pool;
  }
  return (seed) => {
    const random = seededRandom(seed);
    const oneOf = (pool: ShareSeries[]): ShareSeries | undefined =>
      pool[Math.floor(random() * pool.length)];
    const taken = new Set<ShareSeries | undefined>();
    return followPlan(plan, terms, (move) => {
      const pool = poolFor(move);
      let drawn = oneOf(pool);
      for (let draw = 1; draw < BLIND_DRAWS && taken.has(drawn); draw++) drawn = oneOf(pool);
      if (taken.has(drawn)) drawn = oneOf(pool.filter((series) => !taken.has(series))) ?? drawn;
      drawn ??= plan.chosen[move.holding];
      taken.add(drawn);
      return drawn;
    });
  };
}
