import type { Scenario } from "@/lib/contract/generated-datasets";
import { Dice } from "../../invented/dice";
import { along } from "../generate/market-moves";
import { legsOf, type Leg } from "../generate/stories";
import { sumOf } from "./chance";

/** What a story's rising legs gain together for each year after the first. */
const LATER_GROWTH = 0.08;
/** A leg that gains less is part of going sideways. */
const RISING_FACTOR = 1.03;

/** The stories are told for one year, so a longer world stretches them. */
function stretched(legs: readonly Leg[], years: number, grows: boolean): Leg[] {
  const rises = (leg: Leg): boolean => grows && leg.factor > RISING_FACTOR;
  const risingDays = sumOf(legs.filter(rises), ({ days }) => days);
  return legs.map((leg) => ({
    volatility: leg.volatility,
    maxSway: leg.maxSway * Math.min(Math.sqrt(years), 3),
    days: leg.days * years,
    factor:
      leg.factor *
      (rises(leg) ? Math.exp((LATER_GROWTH * (years - 1) * leg.days) / risingDays) : 1),
  }));
}

export interface ToldMove {
  /** The index's log return. */
  total: number;
  deviation: number;
}

/** A move for each of the steps that are played. */
export function storyPath(
  secret: Buffer,
  scenario: Scenario,
  years: number,
  steps: number,
): ToldMove[] {
  const dice = new Dice(secret, "story noise");
  const [, ...legs] = legsOf(secret, scenario);
  const days = stretched(legs, years, scenario !== "SIDEWAYS").flatMap((leg) => {
    const noise = Array.from({ length: leg.days }, () => ({
      toOpen: 0,
      toClose: dice.normal(),
      deviation: 1,
    }));
    const totals = along(leg, noise).map(({ toClose }) => toClose);
    // With the leg's trend in it, so that a crash swings as wildly within its bars as between them.
    const variance = sumOf(totals, (total) => total ** 2) / leg.days;
    return totals.map((total) => ({ total, variance }));
  });
  const endOf = (step: number): number => Math.round((step * days.length) / steps);
  return Array.from({ length: steps }, (_, step) => {
    const within = days.slice(endOf(step), endOf(step + 1));
    return {
      total: sumOf(within, ({ total }) => total),
      deviation: Math.sqrt(sumOf(within, ({ variance }) => variance)),
    };
  });
}
