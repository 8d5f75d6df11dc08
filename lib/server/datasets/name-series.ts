import type { ImportOptions } from "@/lib/contract/datasets";
import { proposeCurrency } from "./propose-ticker";
import type { PriceSeries } from "./reader/price-series";

type Stored = readonly { ticker: string; currency: string }[];

/**
 * Gives each series its ticker and currency, where they can be told. For one series the options come
 * first. Of several, each keeps the currency that is known of it, and the option is for the rest.
 */
export function nameSeries(
  all: readonly PriceSeries[],
  sent: ImportOptions,
  stored: Stored,
): PriceSeries[] {
  return all.map((series) => {
    if (all.length === 1) {
      const ticker = sent.ticker ?? series.ticker;
      return { ...series, ticker, currency: sent.currency ?? series.currency };
    }
    const known =
      series.currency ??
      stored.find(({ ticker }) => ticker === series.ticker)?.currency ??
      proposeCurrency(series.ticker ?? "", "");
    return { ...series, currency: known ?? sent.currency };
  });
}
