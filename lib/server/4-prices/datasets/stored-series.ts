import { Decimal } from "@/lib/domain/money/decimal";
import { INSTRUMENT_TRAITS } from "@/lib/domain/prices/instrument";
import { checkSeries } from "@/lib/domain/series/check-series";
import { mergeSeries } from "@/lib/domain/series/merge-series";
import type { DayBar, SeriesDay } from "@/lib/domain/series/series-day";
import { dayOf, type Day } from "@/lib/domain/time/time";
import { finishInSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { DatasetInstrument } from "@/lib/server/1-runtime/generated/client";
import { toDoubt, type StoredDoubt } from "./doubt-rows";

/** All that a dataset holds of one instrument. Lists are oldest first. */
export interface StoredSeries {
  /** As games play it. */
  days: SeriesDay[];
  withheld: ReadonlySet<Day>;
  /** As it was imported. */
  written: SeriesDay[];
  originalCount: number;
  doubts: StoredDoubt[];
}

export const NO_SERIES: StoredSeries = {
  days: [],
  withheld: new Set(),
  written: [],
  originalCount: 0,
  doubts: [],
};

export async function storedActions(
  tx: Db,
  instrumentKey: number,
): Promise<(SeriesDay & { withheld: boolean })[]> {
  const rows = await tx.datasetAction.findMany({ where: { instrumentKey } });
  return rows.map(
    ({ date, dividend, splitNewShares: newShares, splitOldShares: oldShares, withheld }) => ({
      day: dayOf(date.getTime()),
      bar: undefined,
      dividend: dividend && new Decimal(dividend.toFixed()).toString(),
      split: newShares && oldShares ? { newShares, oldShares } : null,
      withheld,
    }),
  );
}

async function storedBars(tx: Db, key: number): Promise<SeriesDay[]> {
  const rows = await tx.$queryRaw<(DayBar & { day: Day })[]>`
    SELECT to_char(date, 'YYYY-MM-DD') AS day, open::text, high::text, low::text, close::text, volume::text
    FROM "DatasetBar" WHERE "instrumentKey" = ${key} ORDER BY date`;
  return rows.map(({ day, ...bar }) => ({ day, bar, dividend: null, split: null }));
}

/** What release 0.1.0 stored was never checked. Its doubts are all open, so that nothing alters it. */
export async function readStoredSeries(
  tx: Db,
  { key: instrumentKey, checked, kind }: DatasetInstrument,
): Promise<StoredSeries> {
  const where = { instrumentKey };
  const actions = await storedActions(tx, instrumentKey);
  const days = mergeSeries(await storedBars(tx, instrumentKey), actions);
  const originals = await tx.datasetOriginal.findMany({ where });
  const written = mergeSeries(
    days,
    originals.map(({ figures }) => figures as object as SeriesDay),
  );
  const options = { decide: () => null, hasShares: INSTRUMENT_TRAITS[kind].hasShares };
  return {
    days,
    withheld: new Set(actions.flatMap(({ day, withheld }) => (withheld ? day : []))),
    written,
    originalCount: originals.length,
    doubts: checked
      ? (await tx.datasetDoubt.findMany({ where })).map(toDoubt)
      : (await finishInSlices(checkSeries(written, options))).doubts,
  };
}
