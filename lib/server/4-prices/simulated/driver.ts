import { LRUCache } from "lru-cache";
import { DRAWS_PER_BLOCK, KeyedNoise, noiseAddress, normalAt, PURPOSE } from "./keyed-noise";

/** Days are made in runs of this many. Run 0 begins on the day that the world was created. */
export const DAYS_PER_RUN = 256;
const DAYS_PER_REGIME = 32;
const REGIMES_PER_RUN = DAYS_PER_RUN / DAYS_PER_REGIME;
const RUNS_KEPT = 12;

/** Standard deviations of the log of variance: calm and wild months, and single wild days. */
const REGIME_SPREAD = 0.6;
const DAY_SPREAD = 0.9;
const MEAN_CORRECTION = (REGIME_SPREAD * REGIME_SPREAD + DAY_SPREAD * DAY_SPREAD) / 2;

export interface DriverRun {
  moves: Float64Array;
  /** Each day's standard deviation. Its square is 1 on average. */
  deviations: Float64Array;
}

/**
 * One cause of price moves: the world, a market, an industry, a company or a currency. Tails are
 * fat because the variance is random. Given the variance a move is normal, and that is what lets
 * a day be filled in afterwards without giving away where it ends.
 */
export class Driver {
  readonly noise: KeyedNoise;
  private readonly runs = new LRUCache<number, DriverRun>({
    max: RUNS_KEPT,
    memoMethod: (index) => this.makeRun(index),
  });

  constructor(secret: Buffer, name: string) {
    this.noise = new KeyedNoise(secret, `driver ${name}`);
  }

  run(index: number): DriverRun {
    return this.runs.memo(index);
  }

  private makeRun(index: number): DriverRun {
    const blocks = DAYS_PER_RUN / DRAWS_PER_BLOCK;
    const moveDraws = this.noise.draws(noiseAddress(PURPOSE.dayMove, index, blocks));
    const varianceDraws = this.noise.draws(noiseAddress(PURPOSE.dayVariance, index, blocks));
    const regimes = Array.from(
      { length: REGIMES_PER_RUN + 1 },
      (_, at) => index * REGIMES_PER_RUN + at,
    );
    const regimeDraws = this.noise.draws(noiseAddress(PURPOSE.regime, 0, 1, regimes));

    const moves = new Float64Array(DAYS_PER_RUN);
    const deviations = new Float64Array(DAYS_PER_RUN);
    for (let day = 0; day < DAYS_PER_RUN; day++) {
      const at = Math.floor(day / DAYS_PER_REGIME) * DRAWS_PER_BLOCK;
      const elapsed = (day % DAYS_PER_REGIME) / DAYS_PER_REGIME;
      const regime =
        Math.sqrt(1 - elapsed) * normalAt(regimeDraws, at) +
        Math.sqrt(elapsed) * normalAt(regimeDraws, at + DRAWS_PER_BLOCK);
      const logVariance = REGIME_SPREAD * regime + DAY_SPREAD * normalAt(varianceDraws, day);
      const deviation = Math.exp((logVariance - MEAN_CORRECTION) / 2);
      deviations[day] = deviation;
      moves[day] = deviation * normalAt(moveDraws, day);
    }
    return { moves, deviations };
  }
}
