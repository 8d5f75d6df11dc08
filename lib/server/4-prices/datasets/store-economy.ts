import type { Currency } from "@/lib/domain/money/currency";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import type { SeriesDay } from "@/lib/domain/series/series-day";
import { restIfDue } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { LockedDataset } from "./dataset-lock";
import { checkRoomFor } from "./import-guards";
import { writeTrustedSeries } from "./write-series";
import { sumOf } from "./economy/chance";
import type { GeneratedEconomy } from "./economy/generate-economy";
import type { DrawnBar } from "./economy/track";

function toSeriesDay({
  day,
  open,
  high,
  low,
  close,
  volume,
  dividend,
  split,
}: DrawnBar): SeriesDay {
  const bar = {
    open: open.toFixed(2),
    high: high.toFixed(2),
    low: low.toFixed(2),
    close: close.toFixed(2),
    volume: volume.toFixed(0),
  };
  return { day, bar, split, dividend: dividend > 0 ? dividend.toFixed(2) : null };
}

export async function storeEconomy(
  dataset: LockedDataset,
  { series, months, news, yields }: GeneratedEconomy,
  currency: Currency,
  period: BarPeriod,
): Promise<void> {
  const { tx, id } = dataset;
  await checkRoomFor(
    dataset,
    sumOf(series, ({ track }) => track.bars.length),
  );
  for (const { kind, track, facts } of series) {
    const { ticker, name, bars, hindsight } = track;
    await restIfDue();
    await writeTrustedSeries(
      dataset,
      { ticker, name, kind, currency },
      bars.map(toSeriesDay),
      period,
    );
    if (!facts) continue;
    await tx.$executeRaw`
      INSERT INTO "DatasetFacts" ("instrumentKey", facts, hindsight)
      SELECT key, ${JSON.stringify(facts)}::text::json, ${JSON.stringify(hindsight)}::text::json
      FROM "DatasetInstrument" WHERE "datasetId" = ${id} AND ticker = ${ticker}`;
  }
  await tx.$executeRaw`
    INSERT INTO "DatasetEconomy" ("datasetId", months, news, yields)
    VALUES (${id}, ${JSON.stringify(months)}::text::json, ${JSON.stringify(news)}::text::json,
      ${JSON.stringify(yields)}::text::json)`;
}
