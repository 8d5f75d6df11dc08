const RISK_AVERSION = 3;
const POWER = 1 - RISK_AVERSION;

/** Running totals of a series of growths over that of cash, so that one more period needs no earlier one. */
export interface RiskTally {
  last: number;
  periods: number;
  /** Of each period's growth to the `POWER`. Infinite once nothing was left. */
  sum: number;
}

export const EMPTY_RISK_TALLY: RiskTally = { last: 1, periods: 0, sum: 0 };

/** `overCash` is what 1 at the start has become, divided by what it has become in cash. */
export function riskTallied({ last, periods, sum }: RiskTally, overCash: number): RiskTally {
  const isRuined = overCash <= 0 || sum === Infinity;
  return {
    last: overCash,
    periods: periods + 1,
    sum: isRuined ? Infinity : sum + (overCash / last) ** POWER,
  };
}

/**
 * The manipulation-proof measure of Goetzmann, Ingersoll, Spiegel and Welch (2007), over all the periods
 * and not yearly: the sure gain above cash that is worth as much as these periods were.
 */
export function riskAdjustedReturn({ periods, sum }: RiskTally): number {
  return periods === 0 ? 0 : (sum / periods) ** (periods / POWER) - 1;
}
