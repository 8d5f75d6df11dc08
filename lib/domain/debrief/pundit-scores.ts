import { NEWS_TRAITS, PUNDITS, type NewsItem, type Pundit } from "../economy/news";
import type { BarPeriod } from "../prices/bar-period";
import { returnBetween, type ShareSeries } from "./share-series";

/** A call is judged after about a month. */
export const CALL_BARS: Readonly<Record<BarPeriod, number>> = { DAY: 20, WEEK: 4, MONTH: 1 };
/** A coin lands outside its range at most this often, on each side. */
const TAIL = 0.025;

export interface Score {
  calls: number;
  right: number;
  /** A coin gets from `coinLow` to `coinHigh` of as many calls right, at least 19 times in 20. */
  coinLow: number;
  coinHigh: number;
}

export function scoreOf(calls: number, right: number): Score {
  // In logarithms, since a half to the power of 2,000 calls is too small for a float.
  let logChance = -calls * Math.LN2;
  let coinLow = 0;
  for (let atMost = Math.exp(logChance); atMost <= TAIL; atMost += Math.exp(logChance)) {
    logChance += Math.log((calls - coinLow) / (coinLow + 1));
    coinLow++;
  }
  return { calls, right, coinLow, coinHigh: calls - coinLow };
}

export interface CallsInput {
  news: readonly NewsItem[];
  period: BarPeriod;
  timesMs: readonly number[];
  market: ShareSeries;
  seriesByTicker: ReadonlyMap<string, ShareSeries>;
}

/**
 * A tip to buy is right if its stock then beat the market, and a forecast of a rise if the market rose.
 * Calls whose time is not yet up are left out. The best share comes first.
 */
export function punditScoresOf(input: CallsInput): (Score & { pundit: Pundit })[] {
  const { news, period, timesMs, market, seriesByTicker } = input;
  const columns = new Map(timesMs.map((timeMs, column) => [timeMs, column]));
  function wasRight({ timeMs, kind, ticker }: NewsItem): boolean[] {
    const from = columns.get(timeMs);
    const subject = ticker === undefined ? market : seriesByTicker.get(ticker);
    if (from === undefined || !subject) return [];
    const to = from + CALL_BARS[period];
    const made = returnBetween(subject, from, to);
    const hurdle = subject === market ? 0 : returnBetween(market, from, to);
    if (made === null || hurdle === null) return [];
    return [NEWS_TRAITS[kind].tone === "GOOD" ? made > hurdle : made < hurdle];
  }
  return PUNDITS.flatMap((pundit) => {
    const calls = news.filter((item) => item.pundit === pundit).flatMap(wasRight);
    if (calls.length === 0) return [];
    return { pundit, ...scoreOf(calls.length, calls.filter(Boolean).length) };
  }).sort((a, b) => b.right / b.calls - a.right / a.calls);
}
