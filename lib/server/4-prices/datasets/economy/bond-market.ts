import type { Dice } from "../../invented/dice";
import type { BusinessCycle } from "./business-cycle";
import { PREMIUM, type MarketMove } from "./stock-market";

/** The yield drifts towards a level plus a share of where the short rate is heading. */
const TARGET = { level: 0.036, withRate: 0.4, pull: 0.25 };
/** Only surprises move it quickly, so that no day is known to be good for bonds. */
const SURPRISES = { deviation: 0.0055, withStocks: 0.012, withInflation: 0.3 };
const LEAST_YIELD = 0.004;

export interface YieldMove {
  tenYearYield: number;
  /** What the month's figures added to it before the open. */
  yieldJump: number;
  /** The standard deviation of the rest of its move. */
  yieldDeviation: number;
}

export class BondMarket {
  private tenYearYield: number;

  constructor(
    private readonly dice: Dice,
    private readonly stepYears: number,
    private readonly cycle: BusinessCycle,
  ) {
    this.tenYearYield = this.target;
  }

  private get target(): number {
    return TARGET.level + TARGET.withRate * this.cycle.wantedRate;
  }

  /** When stocks fall, money flees to bonds and their yield falls too. */
  next({ excess, deviation }: MarketMove, opensMonth: boolean): YieldMove {
    const { stepYears } = this;
    const own = SURPRISES.deviation * Math.sqrt(stepYears);
    const yieldJump = opensMonth ? SURPRISES.withInflation * this.cycle.inflationSurprise : 0;
    const drift = TARGET.pull * (this.target - this.tenYearYield) * stepYears;
    const moved = own * this.dice.normal() + SURPRISES.withStocks * (excess - PREMIUM * stepYears);
    this.tenYearYield = Math.max(LEAST_YIELD, this.tenYearYield + drift + moved + yieldJump);
    const yieldDeviation = Math.hypot(own, SURPRISES.withStocks * deviation);
    return { tenYearYield: this.tenYearYield, yieldJump, yieldDeviation };
  }
}
