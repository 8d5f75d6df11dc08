import type { ImportOptions } from "@/lib/contract/datasets";
import { proposeCurrency, proposeTicker } from "./propose-ticker";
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

/** Fills in what a file's one series lacks, from the file's name, the dataset and the catalogue. */
export function proposeNames(series: PriceSeries, fileName: string, stored: Stored): PriceSeries {
  const ticker = series.ticker ?? proposeTicker(fileName);
  if (ticker === null) return series;
  const currency =
    series.currency ??
    stored.find((instrument) => instrument.ticker === ticker)?.currency ??
    proposeCurrency(ticker, fileName);
  return { ...series, ticker, currency: currency ?? undefined };
}
