import type { ImportOptions } from "@/lib/contract/datasets";
import { dayOf, type Day } from "@/lib/domain/time";
import { ApiError } from "../http/api-error";
import type { Db } from "../runtime/database";
import type { DatasetInstrument } from "../runtime/generated/client";
import type { LockedDataset } from "./dataset-lock";
import { describeInstrument } from "./describe-instrument";
import { checkNotGenerated, checkNotPlayed, checkRoomFor } from "./import-guards";
import { MAX_INSTRUMENTS_A_DATASET } from "./limits";
import type { DayBar, PriceDay } from "./reader/price-rows";
import { storeActions } from "./store-actions";

type PriceFile = { firstDate: Day; lastDate: Day; days: readonly Omit<PriceDay, "line">[] };
type DatedBar = DayBar & { day: Day };
type PriceOptions = ImportOptions & { ticker: string; currency: string };

async function checkRoomForInstrument({ tx, id }: LockedDataset): Promise<void> {
  if (
    (await tx.datasetInstrument.count({ where: { datasetId: id } })) >= MAX_INSTRUMENTS_A_DATASET
  ) {
    throw new ApiError(409, "dataset.quota.instruments", {
      values: { max: MAX_INSTRUMENTS_A_DATASET },
    });
  }
}

function checkFitsGames(
  { playedUntil }: LockedDataset,
  stored: DatasetInstrument,
  sent: PriceOptions,
  file: PriceFile,
): void {
  if (playedUntil === null) return;
  const { ticker, currency, kind } = stored;
  if (sent.currency !== currency || (sent.kind ?? kind) !== kind) {
    throw new ApiError(409, "import.instrument.in.use", { values: { ticker, currency, kind } });
  }
  // Its holders have been paid out, which later bars would make untrue.
  const lastDate = dayOf(stored.lastDate.getTime());
  if (kind !== "INDEX" && lastDate < playedUntil && file.lastDate > playedUntil) {
    throw new ApiError(409, "import.series.ended");
  }
}

async function countNewBars(tx: Db, key: number, bars: readonly DatedBar[]): Promise<number> {
  const [found] = await tx.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "DatasetBar"
    WHERE "instrumentKey" = ${key} AND date = ANY (${bars.map(({ day }) => day)}::text[]::date[])`;
  return bars.length - (found?.count ?? 0);
}

/** Resolves to the first day that was added or changed. */
async function upsertBars(tx: Db, key: number, bars: readonly DatedBar[]): Promise<Day | null> {
  const all = (field: keyof DatedBar): string[] => bars.map((bar) => bar[field]);
  const [changed] = await tx.$queryRaw<{ first: Day | null }[]>`
    WITH changed AS (
      INSERT INTO "DatasetBar" AS old ("instrumentKey", date, open, high, low, close, volume)
      SELECT ${key}::int, * FROM unnest(
        ${all("day")}::text[]::date[], ${all("open")}::text[]::numeric[],
        ${all("high")}::text[]::numeric[], ${all("low")}::text[]::numeric[],
        ${all("close")}::text[]::numeric[], ${all("volume")}::text[]::numeric[])
      ON CONFLICT ("instrumentKey", date) DO UPDATE
      SET open = excluded.open, high = excluded.high, low = excluded.low,
        close = excluded.close, volume = excluded.volume
      WHERE old IS DISTINCT FROM excluded
      RETURNING date
    )
    SELECT to_char(min(date), 'YYYY-MM-DD') AS first FROM changed`;
  return changed?.first ?? null;
}

/** Merges a file into an instrument's series, day by day. */
export async function storePrices(
  dataset: LockedDataset,
  file: PriceFile,
  sent: PriceOptions,
): Promise<void> {
  checkNotGenerated(dataset);
  const { tx, id: datasetId } = dataset;
  const { ticker, currency } = sent;
  const where = { datasetId_ticker: { datasetId, ticker } };
  const stored = await tx.datasetInstrument.findUnique({ where });
  if (stored) checkFitsGames(dataset, stored, sent, file);
  else await checkRoomForInstrument(dataset);

  const bars = file.days.flatMap(({ day, bar }) => (bar ? { day, ...bar } : []));
  const newBars = stored ? await countNewBars(tx, stored.key, bars) : bars.length;
  await checkRoomFor(dataset, newBars);

  const firstDate = new Date(file.firstDate);
  const lastDate = new Date(file.lastDate);
  const data = {
    ...describeInstrument(ticker, sent, stored),
    currency,
    firstDate: stored && stored.firstDate < firstDate ? stored.firstDate : firstDate,
    lastDate: stored && stored.lastDate > lastDate ? stored.lastDate : lastDate,
    barCount: (stored?.barCount ?? 0) + newBars,
  };
  const { key } = await tx.datasetInstrument.upsert({
    where,
    create: { datasetId, ticker, ...data },
    update: data,
  });
  const changes = [await upsertBars(tx, key, bars), await storeActions(tx, key, file.days)];
  if (stored) for (const firstChange of changes) checkNotPlayed(dataset, ticker, firstChange);
}
