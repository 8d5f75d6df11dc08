import { majorUnitOf } from "@/lib/domain/money/currency";
import { Decimal, ONE } from "@/lib/domain/money/decimal";
import { roundPrice } from "@/lib/domain/money/money";
import { crossRate } from "@/lib/domain/prices/cross-rate";
import type { Bar } from "@/lib/domain/prices/prices";
import { DAY_MS, startOfDay } from "@/lib/domain/time/time";
import { rateTickerOf, type ProviderSeries } from "../feed/provider";

/** An older rate is not used, and the dividend stays in doubt. */
export const OLDEST_RATE_MS = 7 * DAY_MS;

/**
 * Gives each dividend in the currency of the prices, at the last close before its ex-date. One
 * without a rate keeps its own currency. `dailyBarsOf` is asked once for each rate that is needed.
 */
export async function convertDividends(
  series: ProviderSeries,
  dailyBarsOf: (rateTicker: string) => Promise<readonly Bar[]>,
): Promise<ProviderSeries> {
  const own = majorUnitOf(series.currency).code;
  const others = series.dividends
    .flatMap(({ currency }) => (currency ? majorUnitOf(currency).code : []))
    .filter((code) => code !== own);
  const barsByCode = new Map<string, readonly Bar[]>();
  for (const code of new Set(others.length > 0 ? [own, ...others] : []))
    if (code !== "USD") barsByCode.set(code, await dailyBarsOf(rateTickerOf(code).ticker));

  const dividends = series.dividends.map((dividend) => {
    const { day, perShare, currency } = dividend;
    if (!currency) return dividend;
    const timeMs = startOfDay(day);
    const found = crossRate(currency, series.currency, timeMs, (code) => {
      if (code === "USD") return { units: ONE, timeMs };
      const bar = barsByCode.get(code)?.findLast(({ startMs }) => startMs < timeMs);
      if (!bar || timeMs - bar.startMs > OLDEST_RATE_MS) return undefined;
      const close = new Decimal(bar.close);
      return { units: rateTickerOf(code).isDollarsPerUnit ? ONE.div(close) : close, timeMs };
    });
    const converted = found && roundPrice(new Decimal(perShare).times(found.rate));
    return converted?.gt(0) ? { day, perShare: converted.toString() } : dividend;
  });
  return { ...series, dividends };
}
