import type { ImportOptions } from "@/lib/contract/datasets";
import { isTradable } from "@/lib/domain/prices/instrument";
import { dayOf, type Day } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { DatasetInstrument } from "@/lib/server/1-runtime/generated/client";
import type { LockedDataset } from "./dataset-lock";
import { describeInstrument } from "./describe-instrument";
import { checkNotGenerated, checkNotPlayed, checkRoomFor } from "./import-guards";
import { MAX_INSTRUMENTS_A_DATASET } from "./reader/limits";
import type { PriceDay } from "./reader/price-day";
import { storeActions } from "./store-actions";
import { countNewBars, hasBar, insertBars, upsertBars } from "./store-bars";

type PriceFile = { firstDate: Day; lastDate: Day; days: readonly Omit<PriceDay, "line">[] };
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

  const bars = file.days.filter(hasBar);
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
  const storeBars = newBars === bars.length ? insertBars : upsertBars;
  const changes = [await storeBars(tx, key, bars), await storeActions(tx, key, file.days)];
  if (stored) for (const firstChange of changes) checkNotPlayed(dataset, ticker, firstChange);
}
