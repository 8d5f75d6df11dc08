import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal, ONE } from "@/lib/domain/money/decimal";
import { crossRate, isRateStale, type AnchorPrice } from "@/lib/domain/prices/cross-rate";
import type { RateLookup } from "@/lib/domain/prices/prices";
import { DAY_MS } from "@/lib/domain/time/time";
import { rateTickerOf } from "../feed/provider";
import { historyOf } from "./live-history";
import type { LiveState } from "./live-state";
import { LONGEST_DELAY_MS } from "./trading-hours";

type DollarPrice = (atMs: number) => AnchorPrice;

/** A fill reaches us up to a delay after its price, and takes the rate that is known then. */
async function dollarPriceOf(code: string, state: LiveState): Promise<DollarPrice> {
  const { ticker, isDollarsPerUnit } = rateTickerOf(code);
  const { bars } = await historyOf(ticker, "DAY");
  return (atMs) => {
    const isPast = atMs < state.timeMs - 2 * LONGEST_DELAY_MS;
    const bar = isPast ? bars.findLast(({ startMs }) => startMs <= atMs) : undefined;
    const isOver = bar !== undefined && bar.startMs + DAY_MS - 1 <= atMs;
    const quoted = new Decimal(bar ? (isOver ? bar.close : bar.open) : state.prices.close);
    return {
      units: isDollarsPerUnit ? ONE.div(quoted) : quoted,
      timeMs: bar ? atMs : state.timeMs,
      stale: !bar && isRateStale(atMs - state.timeMs, "DAY"),
    };
  };
}

/** The anchor is the US dollar. */
export async function liveRates(
  currencies: readonly string[],
  statesOf: (tickers: string[]) => Promise<Map<string, LiveState>>,
): Promise<RateLookup> {
  const codes = [...new Set(currencies.map((currency) => majorUnitOf(currency).code))];
  const foreign = codes.length > 1 ? codes.filter((code) => code !== "USD") : [];
  const states = await statesOf(foreign.map((code) => rateTickerOf(code).ticker));
  const prices = new Map<string, DollarPrice>([["USD", (atMs) => ({ units: ONE, timeMs: atMs })]]);
  for (const code of foreign) {
    const state = states.get(rateTickerOf(code).ticker);
    if (state) prices.set(code, await dollarPriceOf(code, state));
  }
  return (from, to, atMs) => crossRate(from, to, atMs, (code) => prices.get(code)?.(atMs));
}
