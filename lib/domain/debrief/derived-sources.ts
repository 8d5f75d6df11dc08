import type { ReturnParts } from "../economy/return-parts";
import { returnBetween, type ShareSeries } from "./share-series";
import type { Explained } from "./sources";

/** As for a fund of bonds: the short rate is interest, and all else is what their market made. */
export function bondPartsOf(
  timesMs: readonly number[],
  series: ShareSeries,
  fundParts: readonly ReturnParts[],
): ReturnParts[] {
  const interestAt = new Map(fundParts.map(({ timeMs, interest }) => [timeMs, interest]));
  return timesMs.flatMap((timeMs, column) => {
    const total = returnBetween(series, column - 1, column);
    if (total === null) return [];
    const interest = interestAt.get(timeMs) ?? 0;
    return { timeMs, interest, market: total - interest, edge: 0, luck: 0, costs: 0 };
  });
}

/** A position in an option as a bar begins, in the portfolio's currency. */
export interface OptionStake {
  worth: number;
  /** What the shares that its delta stands for are worth. */
  exposure: number;
}

/**
 * What it earns in a bar as the mix that the model prices it by: those shares, and the rest of its
 * worth in cash. `cashRate` is for the bar: 0.0001 for 0.01%.
 */
export function optionEarningsOf(
  { worth, exposure }: OptionStake,
  underlying: ReturnParts,
  cashRate: number,
): Record<Explained, number> {
  return {
    interest: exposure * underlying.interest + (worth - exposure) * cashRate,
    market: exposure * underlying.market,
    edge: exposure * underlying.edge,
    costs: exposure * underlying.costs,
  };
}
