import type { GeneratedMonth } from "@/lib/domain/economy/facts";
import { Dice } from "../../invented/dice";
import { BondMarket, type YieldMove } from "./bond-market";
import { BusinessCycle } from "./business-cycle";
import { STEPS_PER_YEAR, type Calendar, type Step } from "./calendar";
import { roundTo } from "./chance";
import { StockMarket, type MarketMove } from "./stock-market";
import type { ToldMove } from "./story-path";

/** What all companies and funds face in one step. Rates are fractions a year, as at its close. */
export interface Climate extends Step, MarketMove, YieldMove {
  /** What cash earns in the step. */
  interest: number;
  recession: boolean;
  inflation: number;
}

export interface Climates {
  climates: Climate[];
  months: GeneratedMonth[];
}

function percentOf(fraction: number, places: number): number {
  return roundTo(fraction * 100, places);
}

/** `story` gives the market's move in each step that is played. */
export function drawClimates(
  secret: Buffer,
  { steps, stepYears, period }: Calendar,
  story: readonly ToldMove[] | null,
): Climates {
  const market = new StockMarket(new Dice(secret, "stock market"), stepYears);
  const cycle = new BusinessCycle(new Dice(secret, "business cycle"));
  const bonds = new BondMarket(new Dice(secret, "bond market"), stepYears, cycle);
  const pastSteps = steps.filter(({ played }) => !played).length;
  const levels = [1];
  const months: GeneratedMonth[] = [];
  const climates = steps.map((step, at): Climate => {
    const interest = cycle.shortRate * stepYears;
    const told = story?.[at - pastSteps];
    const move = told
      ? { excess: Math.expm1(told.total) - interest, deviation: told.deviation }
      : market.next();
    const level = (levels.at(-1) ?? 1) * (1 + interest + move.excess);
    levels.push(level);
    if (step.opensMonth)
      cycle.nextMonth(1 - level / Math.max(...levels.slice(-STEPS_PER_YEAR[period])));
    const yields = bonds.next(move, step.opensMonth);
    const { recession, inflation } = cycle;
    if (step.opensMonth) {
      months.push({
        timeMs: step.timeMs,
        recession,
        growthPercent: percentOf(cycle.growth, 1),
        inflationPercent: percentOf(inflation, 1),
        priceIndex: cycle.priceLevel,
        shortRatePercent: percentOf(cycle.shortRate, 2),
        tenYearYieldPercent: percentOf(yields.tenYearYield, 2),
      });
    }
    return { ...step, ...move, ...yields, interest, recession, inflation };
  });
  const base = months.find(({ timeMs }) => timeMs === steps[pastSteps - 1]?.timeMs)?.priceIndex;
  for (const month of months) month.priceIndex = percentOf(month.priceIndex / (base ?? NaN), 2);
  return { climates, months };
}
