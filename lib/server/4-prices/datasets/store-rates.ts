import type { DecimalText } from "@/lib/domain/money/decimal";
import type { Day } from "@/lib/domain/time/time";
import type { LockedDataset } from "./dataset-lock";
import { checkTakesOtherSeries, checkNotPlayed, checkRoomFor } from "./import-guards";
import type { RateDay } from "./reader/rate-rows";

interface RateSeries {
  currency: string;
  days: Day[];
  rates: DecimalText[];
}

function byCurrency(rateDays: readonly RateDay[]): RateSeries[] {
  const all = new Map<string, RateSeries>();
  for (const { day, perEuro } of rateDays) {
    for (const [currency, rate] of perEuro) {
      const series = all.get(currency) ?? { currency, days: [], rates: [] };
      series.days.push(day);
      series.rates.push(rate);
      all.set(currency, series);
    }
  }
  return [...all.values()];
}

async function compareWithStored(
  { tx, id }: LockedDataset,
  { currency, days }: RateSeries,
): Promise<{ known: boolean; newRows: number }> {
  const stored = await tx.$queryRaw<{ day: Day }[]>`
    SELECT to_char(date, 'YYYY-MM-DD') AS day FROM "DatasetRate"
    WHERE "datasetId" = ${id} AND currency = ${currency}`;
  const storedDays = new Set(stored.map(({ day }) => day));
  return { known: stored.length > 0, newRows: days.filter((day) => !storedDays.has(day)).length };
}

/** Resolves to the first day that was added or changed. */
async function upsertRates({ tx, id }: LockedDataset, series: RateSeries): Promise<Day | null> {
  const [changed] = await tx.$queryRaw<{ first: Day | null }[]>`
    WITH changed AS (
      INSERT INTO "DatasetRate" AS old ("datasetId", currency, date, "perEuro")
      SELECT ${id}, ${series.currency}, day::date, rate::numeric
      FROM unnest(${series.days}::text[], ${series.rates}::text[]) AS sent (day, rate)
      ON CONFLICT ("datasetId", currency, date) DO UPDATE SET "perEuro" = excluded."perEuro"
      WHERE old."perEuro" <> excluded."perEuro"
      RETURNING date
    )
    SELECT to_char(min(date), 'YYYY-MM-DD') AS first FROM changed`;
  return changed?.first ?? null;
}

export async function storeRates(
  dataset: LockedDataset,
  rateDays: readonly RateDay[],
): Promise<void> {
  checkTakesOtherSeries(dataset);
  const compared = [];
  for (const series of byCurrency(rateDays)) {
    compared.push({ series, ...(await compareWithStored(dataset, series)) });
  }
  await checkRoomFor(
    dataset,
    compared.reduce((sum, { newRows }) => sum + newRows, 0),
  );
  for (const { series, known } of compared) {
    const firstChange = await upsertRates(dataset, series);
    if (known) checkNotPlayed(dataset, series.currency, { figures: firstChange });
  }
}
