import type { Dice } from "../../invented/dice";

/** What the market is expected to make in a year above the short rate. */
export const PREMIUM = 0.063;

const USUAL_VOLATILITY = 0.143;
/** The log of the volatility wanders, and rises when prices fall. */
const NERVES = { fading: 2.5, deviation: 0.75, withPrices: -0.65 };
/** Half of each surprise is given back, over about eight years. */
const MEMORY = { fading: 0.12, pull: 0.06 };

export interface MarketMove {
  /** The return above the short rate. */
  excess: number;
  /** The standard deviation that it was drawn with. */
  deviation: number;
}

/** The market as a whole, where no story is told. */
export class StockMarket {
  private nerves = 0;
  private surprises = 0;

  constructor(
    private readonly dice: Dice,
    private readonly stepYears: number,
  ) {}

  next(): MarketMove {
    const { dice, stepYears } = this;
    const root = Math.sqrt(stepYears);
    const deviation = USUAL_VOLATILITY * Math.exp(this.nerves) * root;
    const draw = dice.normal();
    const expected = (PREMIUM - MEMORY.pull * this.surprises) * stepYears;
    const { withPrices } = NERVES;
    const fright = withPrices * draw + Math.sqrt(1 - withPrices ** 2) * dice.normal();
    this.nerves += NERVES.deviation * root * fright - NERVES.fading * stepYears * this.nerves;
    this.surprises += deviation * draw - MEMORY.fading * stepYears * this.surprises;
    return { excess: Math.expm1(expected + deviation * draw - deviation ** 2 / 2), deviation };
  }
}
