import type { Plan, TradeMove } from "./plan";
import { seededRandom } from "./seeded-random";
import { worthAt, type Moment, type ShareSeries } from "./share-series";

export interface Fees {
  flat: number;
  /** Of a trade's gross amount. */
  share: number;
}

/** Names the instrument for a trade whose holding has none that can be traded. */
type Picker = (move: TradeMove) => ShareSeries | undefined;

interface Holding {
  series: ShareSeries;
  units: number;
}

/** Blind draws are quick while most of the pool is free. After this many, the free ones are listed. */
const BLIND_DRAWS = 8;

/** A portfolio that copies a player's moves. */
class Follower {
  private cash: number;
  private base: number;
  private column = 0;
  private readonly holdings: Holding[] = [];

  constructor(
    startingCash: number,
    private readonly fees: Fees,
    private readonly pick: Picker,
  ) {
    this.cash = this.base = startingCash;
  }

  collectPayouts({ column }: Moment): void {
    if (column === this.column) return;
    for (const { series, units } of this.holdings)
      this.cash += units * ((series.paid[column] ?? 0) - (series.paid[this.column] ?? 0));
    this.column = column;
  }

  growthAt(moment: Moment): number {
    return this.equityAt(moment) / this.base;
  }

  deposit(share: number, moment: Moment): void {
    const equity = this.equityAt(moment);
    if (equity <= 0 || share <= -1) return;
    this.cash += share * equity;
    this.base *= 1 + share;
  }

  trade(move: TradeMove): void {
    const holding = this.holdingFor(move);
    if (!holding) return;
    const price = worthAt(holding.series, move) * move.slip;
    const units = move.kind === "REDUCE" ? -holding.units * move.share : this.stake(move) / price;
    if (units === 0 || price === 0) return;
    holding.units += units;
    this.cash -= units * price + this.fees.flat + Math.abs(units * price) * this.fees.share;
  }

  /** A buy spends a share of the cash, not of the equity, so that no follower has to borrow. */
  private stake(move: TradeMove): number {
    if (move.kind === "SHORT") return -Math.max(move.share * this.equityAt(move), 0);
    return Math.max(move.share * this.cash - this.fees.flat, 0) / (1 + this.fees.share);
  }

  private holdingFor(move: TradeMove): Holding | undefined {
    const held = this.holdings[move.holding];
    if (move.kind === "REDUCE" || (held && worthAt(held.series, move) > 0)) return held;
    const series = this.pick(move);
    return series && (this.holdings[move.holding] = { series, units: 0 });
  }

  private equityAt(moment: Moment): number {
    let equity = this.cash;
    for (const { series, units } of this.holdings) equity += units * worthAt(series, moment);
    return equity;
  }
}

/** The time-weighted return of a plan: 0.1 for 10%. */
function followPlan({ startingCash, moves, end }: Plan, fees: Fees, pick: Picker): number {
  const follower = new Follower(startingCash, fees, pick);
  for (const move of moves) {
    follower.collectPayouts(move);
    if (move.kind === "DEPOSIT") follower.deposit(move.share, move);
    else follower.trade(move);
  }
  follower.collectPayouts(end);
  return follower.growthAt(end) - 1;
}

/** The player's return, by the same arithmetic as the random portfolios', so that equal choices tie. */
export function ownReturn(plan: Plan, fees: Fees): number {
  return followPlan(plan, fees, ({ holding }) => plan.chosen[holding]);
}

/**
 * Gives the return of the plan with each instrument replaced by one drawn from those that could be
 * traded then. Coming back to an instrument is coming back to its stand-in, and two instruments get
 * two stand-ins, so a random portfolio is as concentrated as the player's, at any time and over time.
 */
export function randomReturns(
  plan: Plan,
  fees: Fees,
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
    return followPlan(plan, fees, (move) => {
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
