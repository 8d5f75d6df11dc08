import type { GeneratedMonth } from "@/lib/domain/economy/facts";
import { PUNDITS, type Pundit } from "@/lib/domain/economy/news";
import { happens, oneOf, roundTo } from "./chance";
import type { Story } from "./newsroom";
import type { World } from "./world";

/** The index's move in a bar that makes a headline, and the fall that makes a big one. */
const MOVES = { DAY: { notable: 0.025, big: 0.045 }, MONTH: { notable: 0.06, big: 0.12 } };
const BEAR_MARKET_FALL = 0.2;
/** So that a run of records or of bad days is not the same story again and again. */
const YEARS_BETWEEN = { records: 0.3, bigFalls: 0.1 };
const NOTABLE_INFLATION_POINTS = 0.6;
const CALLS_PER_YEAR = { tips: 40, forecasts: 12 };
const OPTIMISM: Readonly<Record<Pundit, number>> = {
  ROCKET: 0.9,
  OWL: 0.5,
  CRYSTAL: 0.5,
  WHISPER: 0.7,
  GLOOM: 0.1,
};

/** Reports on the market and the economy, each of which needs a memory of what it last said. */
export class GeneralNews {
  private years = 0;
  private level = 1;
  private peak = 1;
  private inBearMarket = false;
  private lastSaid = { records: 0, bigFalls: -1 };
  private month: GeneratedMonth | null = null;
  private reportedInflation: number | null = null;

  constructor(private readonly world: World) {}

  onMarket(move: number): void {
    const { period, stepYears } = this.world.calendar;
    this.years += stepYears;
    this.level *= 1 + move;
    const figure = roundTo(100 * Math.abs(move), 1);
    if (Math.abs(move) >= MOVES[period].notable) {
      const big = -move >= MOVES[period].big && this.isDue("bigFalls");
      this.report({
        kind: move > 0 ? "MARKET_SURGE" : "MARKET_PLUNGE",
        figure,
        weight: 4 * figure,
        big,
      });
    }
    if (this.level > this.peak) {
      if (this.isDue("records")) this.report({ kind: "MARKET_RECORD", weight: 8 });
      this.peak = this.level;
      this.inBearMarket = false;
    }
    const fall = 1 - this.level / this.peak;
    if (fall < BEAR_MARKET_FALL || this.inBearMarket) return;
    this.inBearMarket = true;
    this.report({ kind: "BEAR_MARKET", figure: roundTo(100 * fall, 0), weight: 70, big: true });
  }

  onMonth(month: GeneratedMonth): void {
    const { recession, shortRatePercent, inflationPercent } = month;
    const before = this.month ?? month;
    this.month = month;
    if (recession !== before.recession)
      this.report({
        kind: recession ? "RECESSION_BEGINS" : "RECESSION_ENDS",
        weight: 65,
        big: true,
      });
    const raised = shortRatePercent - before.shortRatePercent;
    if (raised !== 0)
      this.report({
        kind: raised > 0 ? "RATE_RAISED" : "RATE_CUT",
        figure: shortRatePercent,
        weight: 12,
      });
    const risen = inflationPercent - (this.reportedInflation ??= inflationPercent);
    if (Math.abs(risen) < NOTABLE_INFLATION_POINTS) return;
    this.reportedInflation = inflationPercent;
    this.report({
      kind: risen > 0 ? "INFLATION_UP" : "INFLATION_DOWN",
      figure: inflationPercent,
      weight: 9,
    });
  }

  /** Nothing but the dice and the pundit's temperament decides a call. */
  askPundits(tickers: readonly string[]): void {
    const { dice, calendar } = this.world;
    for (const pundit of PUNDITS) {
      const speaks = (perYear: number): boolean =>
        happens(dice, (perYear * calendar.stepYears) / PUNDITS.length);
      const isHopeful = (): boolean => happens(dice, OPTIMISM[pundit]);
      if (speaks(CALLS_PER_YEAR.tips))
        this.report({
          kind: isHopeful() ? "TIP_BUY" : "TIP_SELL",
          pundit,
          ticker: oneOf(dice, tickers),
          weight: 2,
        });
      if (speaks(CALLS_PER_YEAR.forecasts))
        this.report({ kind: isHopeful() ? "FORECAST_UP" : "FORECAST_DOWN", pundit, weight: 2 });
    }
  }

  private isDue(subject: keyof typeof YEARS_BETWEEN): boolean {
    if (this.years - this.lastSaid[subject] < YEARS_BETWEEN[subject]) return false;
    this.lastSaid[subject] = this.years;
    return true;
  }

  private report(story: Story): void {
    this.world.newsroom.report(story);
  }
}
