import type { CorporateAction } from "../prices/prices";

/**
 * What one share, held from the first of some times on, is at each of them, in the portfolio's
 * currency. Once its series has ended it is worth 0, and its last price has been paid out.
 */
export interface ShareSeries {
  /** Its worth as the bar opened and closed; 0 while it cannot be traded. */
  open: Float64Array;
  close: Float64Array;
  /** The cash that it has paid out so far. */
  paid: Float64Array;
  /** How many shares splits have made of it. */
  shares: Float64Array;
}

/** A place in a series. */
export interface Moment {
  column: number;
  side: "open" | "close";
}

export function worthAt(series: ShareSeries, { column, side }: Moment): number {
  return series[side][column] ?? 0;
}

/** The closes, each for one share of its own day. */
export function dayPricesOf({ close, shares }: ShareSeries): Float64Array {
  return close.map((worth, column) => worth / (shares[column] ?? 1));
}

/** What a holder made from one close to a later one: 0.1 for 10%. Null if it could not be bought. */
export function returnBetween(
  { close, paid }: ShareSeries,
  from: number,
  to: number,
): number | null {
  const [start, end] = [close[from], close[to]];
  if (!start || end === undefined) return null;
  return (end + (paid[to] ?? 0) - (paid[from] ?? 0)) / start - 1;
}

export interface SeriesSource {
  /** Both oldest first. */
  bars: readonly { endMs: number; open: number; close: number }[];
  actions: readonly CorporateAction[];
  /** Into the portfolio's currency at each time; 0 where there is none. */
  rates: readonly number[];
}

export function shareSeriesOf(
  timesMs: readonly number[],
  { bars, actions, rates }: SeriesSource,
): ShareSeries {
  const blank = (): Float64Array => new Float64Array(timesMs.length);
  const series = { open: blank(), close: blank(), paid: blank(), shares: blank() };
  const pendingBars = bars.toReversed();
  const pendingActions = actions.toReversed();
  let [shares, paid, close, ended] = [1, 0, 0, false];
  for (const [column, timeMs] of timesMs.entries()) {
    const rate = rates[column] ?? 0;
    while ((pendingActions.at(-1)?.timeMs ?? Infinity) <= timeMs) {
      const action = pendingActions.pop();
      switch (action?.kind) {
        case "SPLIT":
          shares *= action.newShares / action.oldShares;
          break;
        case "DIVIDEND":
          if (!ended) paid += shares * Number(action.perShare) * rate;
          break;
        case "SERIES_END":
          paid += shares * Number(action.lastPrice) * rate;
          ended = true;
          break;
        default:
          action satisfies undefined;
      }
    }
    let bar;
    while ((pendingBars.at(-1)?.endMs ?? Infinity) <= timeMs) bar = pendingBars.pop();
    if (bar) close = bar.close * shares;
    series.open[column] = ended ? 0 : (bar ? bar.open * shares : close) * rate;
    series.close[column] = ended ? 0 : close * rate;
    series.paid[column] = paid;
    series.shares[column] = shares;
  }
  return series;
}
