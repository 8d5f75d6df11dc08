import { mergeSeries } from "@/lib/domain/series/merge-series";
import type { Bar } from "@/lib/domain/prices/prices";
import { dayOf, startOfDay, type Day } from "@/lib/domain/time/time";
import { ProviderError, type ProviderSeries } from "../../feed/provider";
import { seriesDaysOf } from "../../feed/series-days";
import { convertDividends, OLDEST_RATE_MS } from "../../provider/convert-dividends";
import { changeDataset } from "../dataset-lock";
import type { PriceDay } from "../reader/price-day";
import { storePrices } from "../store-prices";
import { DownloadError } from "./download-items";
import { finishedSeries, type DownloadSpan } from "./finished-series";

/** A day with a dividend or a split is kept even if it has no bar. */
function priceDaysOf(series: ProviderSeries, firstDate: Day, lastDate: Day): PriceDay[] {
  const bars = series.bars.map((bar) => ({ ...bar, day: dayOf(bar.startMs) }));
  return mergeSeries([], seriesDaysOf(bars, series))
    .filter(({ day }) => day >= firstDate && day <= lastDate)
    .map((entry, index) => ({ ...entry, line: index + 1 }));
}

/** None where the provider has no such rate. Any other fault is the whole download's. */
async function rateBars(ticker: string, { fromDay, toDay }: DownloadSpan): Promise<Bar[]> {
  const span = { fromDay: dayOf(startOfDay(fromDay) - OLDEST_RATE_MS), toDay };
  try {
    return (await finishedSeries(ticker, span)).bars;
  } catch (error) {
    if (error instanceof ProviderError && ["UNKNOWN_TICKER", "NO_PRICES"].includes(error.fault))
      return [];
    throw error;
  }
}

export async function downloadPrices(
  ticker: string,
  span: DownloadSpan,
): Promise<{ dayCount: number; currency: string }> {
  const series = await convertDividends(await finishedSeries(ticker, span), (rate) =>
    rateBars(rate, span),
  );
  const { name, kind, currency, bars } = series;
  if (kind === "CURRENCY" || kind === "OTHER") throw new DownloadError("NOT_TRADED");
  const [firstDate, lastDate] = [bars[0], bars.at(-1)].map((bar) => bar && dayOf(bar.startMs));
  if (!firstDate || !lastDate) throw new DownloadError("NO_DAYS");
  const days = priceDaysOf(series, firstDate, lastDate);
  await changeDataset(span.datasetId, async (dataset) => {
    // Pence merged into pounds would look like a hundredfold jump.
    const inOtherCurrency = await dataset.tx.datasetInstrument.count({
      where: { datasetId: dataset.id, ticker, currency: { not: currency } },
    });
    if (inOtherCurrency > 0) throw new DownloadError("OTHER_CURRENCY");
    await storePrices(dataset, { lastDate, days }, { ticker, currency, name, kind });
  });
  return { dayCount: bars.length, currency };
}
