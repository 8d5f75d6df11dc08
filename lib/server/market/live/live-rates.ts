import { majorUnitOf } from "@/lib/domain/currency";
import { Decimal, ONE } from "@/lib/domain/decimal";
import { roundRate } from "@/lib/domain/money";
import type { RateLookup } from "@/lib/domain/prices";
import { DAY_MS } from "@/lib/domain/time";
import { rateTickerOf } from "../provider/provider";
import { historyOf } from "./live-history";
import type { LiveState } from "./live-state";
import { LONGEST_DELAY_MS } from "./trading-hours";

type DollarPrice = (atMs: number) => { dollars: Decimal; timeMs: number };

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
      dollars: isDollarsPerUnit ? quoted : ONE.div(quoted),
      timeMs: bar ? atMs : state.timeMs,
    };
  };
}

/** Every rate is made from two prices in US dollars, so cross rates agree. */
export async function liveRates(
  currencies: readonly string[],
  statesOf: (tickers: string[]) => Promise<Map<string, LiveState>>,
): Promise<RateLookup> {
  const codes = [...new Set(currencies.map((currency) => majorUnitOf(currency).code))];
  const foreign = codes.length > 1 ? codes.filter((code) => code !== "USD") : [];
  const states = await statesOf(foreign.map((code) => rateTickerOf(code).ticker));
  const prices = new Map<string, DollarPrice>([
    ["USD", (atMs) => ({ dollars: ONE, timeMs: atMs })],
  ]);
  for (const code of foreign) {
    const state = states.get(rateTickerOf(code).ticker);
    if (state) prices.set(code, await dollarPriceOf(code, state));
  }
  return (fromUnit, toUnit, atMs) => {
    const [from, to] = [majorUnitOf(fromUnit), majorUnitOf(toUnit)];
    const units = new Decimal(to.unitsPerMajor).div(from.unitsPerMajor);
    if (from.code === to.code) return { rate: units.toString(), timeMs: atMs };
    const [paid, got] = [prices.get(from.code)?.(atMs), prices.get(to.code)?.(atMs)];
    if (!paid || !got) return null;
    const rate = roundRate(paid.dollars.div(got.dollars).times(units));
    return rate.isZero()
      ? null
      : { rate: rate.toString(), timeMs: Math.min(paid.timeMs, got.timeMs) };
  };
}
