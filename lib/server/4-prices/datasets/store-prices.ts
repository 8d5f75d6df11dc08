import type { ImportOptions } from "@/lib/contract/datasets";
import { isTradable } from "@/lib/domain/prices/instrument";
import { dayOf, type Day } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { DatasetInstrument } from "@/lib/server/1-runtime/generated/client";
import type { LockedDataset } from "./dataset-lock";
import { describeInstrument } from "./describe-instrument";
import { checkTakesOtherSeries, checkNotPlayed } from "./import-guards";
import { planSeries, type PlannedSeries } from "./plan-series";
import { MAX_INSTRUMENTS_A_DATASET } from "./reader/limits";
import type { PriceDay } from "./reader/price-day";
import { NO_SERIES, readStoredSeries } from "./stored-series";
import { writeSeries } from "./write-series";

type PriceFile = { lastDate: Day; days: readonly PriceDay[] };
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
  if (isTradable({ kind }) && lastDate < playedUntil && file.lastDate > playedUntil) {
    throw new ApiError(409, "import.series.ended");
  }
}

/** Merges a file into an instrument's series, day by day, and checks what comes of it. */
export async function storePrices(
  dataset: LockedDataset,
  file: PriceFile,
  sent: PriceOptions,
): Promise<PlannedSeries> {
  checkTakesOtherSeries(dataset);
  const { tx, id: datasetId } = dataset;
  const { ticker, currency } = sent;
  const where = { datasetId_ticker: { datasetId, ticker } };
  const stored = await tx.datasetInstrument.findUnique({ where });
  if (stored) checkFitsGames(dataset, stored, sent, file);
  else await checkRoomForInstrument(dataset);

  const named = { ticker, currency, ...describeInstrument(ticker, sent, stored) };
  const before = stored ? await readStoredSeries(tx, stored) : NO_SERIES;
  const plan = await planSeries(before, file.days, named.kind);
  const changes = await writeSeries(dataset, named, before, plan);
  if (stored) checkNotPlayed(dataset, ticker, changes);
  return plan;
}
