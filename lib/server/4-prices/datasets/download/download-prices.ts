import { dayOf, type Day } from "@/lib/domain/time/time";
import type { ProviderSeries } from "../../feed/provider";
import { changeDataset } from "../dataset-lock";
import type { PriceDay } from "../reader/price-day";
import { storePrices } from "../store-prices";
import { DownloadError } from "./download-items";
import { finishedSeries, type DownloadSpan } from "./finished-series";

/** A day with a dividend or a split is kept even if it has no bar. */
function priceDaysOf(series: ProviderSeries, firstDate: Day, lastDate: Day): PriceDay[] {
  const bars = new Map(series.bars.map(({ startMs, ...bar }) => [dayOf(startMs), bar]));
  const splits = new Map(series.splits.map(({ day, ...ratio }) => [day, ratio]));
  const dividends = new Map(series.dividends.map(({ day, perShare }) => [day, perShare]));
  return [...new Set([...bars.keys(), ...splits.keys(), ...dividends.keys()])]
    .filter((day) => day >= firstDate && day <= lastDate)
    .sort()
    .map((day, index) => ({
      day,
      line: index + 1,
      bar: bars.get(day),
      dividend: dividends.get(day) ?? null,
      split: splits.get(day) ?? null,
    }));
}

export async function downloadPrices(
  ticker: string,
  span: DownloadSpan,
): Promise<{ dayCount: number; currency: string }> {
  const series = await finishedSeries(ticker, span);
  const { name, kind, currency, bars } = series;
  if (kind === "CURRENCY" || kind === "OTHER") throw new DownloadError("NOT_TRADED");
  const [firstDate, lastDate] = [bars[0], bars.at(-1)].map((bar) => bar && dayOf(bar.startMs));
  if (!firstDate || !lastDate) throw new DownloadError("NO_DAYS");
  const days = priceDaysOf(series, firstDate, lastDate);
  const summary = { firstDate, lastDate, rowCount: days.length, skipped: 0, warnings: [] };
  await changeDataset(span.datasetId, async (dataset) => {
    // Pence merged into pounds would look like a hundredfold jump.
    const inOtherCurrency = await dataset.tx.datasetInstrument.count({
      where: { datasetId: dataset.id, ticker, currency: { not: currency } },
    });
    if (inOtherCurrency > 0) throw new DownloadError("OTHER_CURRENCY");
    const file = { content: "PRICES", days, ...summary } as const;
    await storePrices(dataset, file, { ticker, currency, name, kind });
  });
  return { dayCount: bars.length, currency };
}
