import type { EconomyMonth } from "@/lib/domain/economy/facts";
import { Dice } from "../../invented/dice";
import { BusinessCycle } from "./business-cycle";
import { STEPS_PER_YEAR, type Calendar, type Step } from "./calendar";
import { roundTo } from "./chance";
import { StockMarket } from "./stock-market";

/** The ten-year yield: a level, a share of where the short rate is heading, and a part that wanders. */
const YIELD = { level: 0.036, withRate: 0.4, fading: 0.25, deviation: 0.006, least: 0.004 };

/** What all companies and funds face in one step. Rates are fractions a year, as at its close. */
export interface Climate extends Step {
  /** What cash earns in the step. */
  interest: number;
  /** What the market makes in the step above that. */
  excess: number;
  recession: boolean;
  inflation: number;
  tenYearYield: number;
}

export interface Climates {
  climates: Climate[];
  months: EconomyMonth[];
}

function percentOf(fraction: number, places: number): number {
  return roundTo(fraction * 100, places);
}

/** `story` gives the market's log return in each step that is played. */
export function drawClimates(
  secret: Buffer,
  { steps, stepYears, period }: Calendar,
  story: readonly number[] | null,
): Climates {
  const market = new StockMarket(new Dice(secret, "stock market"), stepYears);
  const cycle = new BusinessCycle(new Dice(secret, "business cycle"));
  const dice = new Dice(secret, "bond market");
  const pastSteps = steps.filter(({ played }) => !played).length;
  const levels = [1];
  const months: EconomyMonth[] = [];
  let wander = 0;
  const climates = steps.map((step, at): Climate => {
    const interest = cycle.shortRate * stepYears;
    const told = story?.[at - pastSteps];
    const excess = told === undefined ? market.next() : Math.expm1(told) - interest;
    const level = (levels.at(-1) ?? 1) * (1 + interest + excess);
    levels.push(level);
    if (step.opensMonth)
      cycle.nextMonth(1 - level / Math.max(...levels.slice(-STEPS_PER_YEAR[period])));
    wander += YIELD.deviation * Math.sqrt(stepYears) * dice.normal();
    wander *= 1 - YIELD.fading * stepYears;
    const tenYearYield = Math.max(
      YIELD.least,
      YIELD.level + YIELD.withRate * cycle.wantedRate + wander,
    );
    const { recession, inflation } = cycle;
    if (step.opensMonth) {
      months.push({
        timeMs: step.timeMs,
        recession,
        growthPercent: percentOf(cycle.growth, 1),
        inflationPercent: percentOf(inflation, 1),
        priceIndex: cycle.priceLevel,
        shortRatePercent: percentOf(cycle.shortRate, 2),
        tenYearYieldPercent: percentOf(tenYearYield, 2),
      });
    }
    return { ...step, interest, excess, recession, inflation, tenYearYield };
  });
  const base = months.find(({ timeMs }) => timeMs === steps[pastSteps - 1]?.timeMs)?.priceIndex;
  for (const month of months) month.priceIndex = percentOf(month.priceIndex / (base ?? NaN), 2);
  return { climates, months };
}
