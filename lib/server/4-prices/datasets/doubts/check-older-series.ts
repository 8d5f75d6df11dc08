import { db } from "@/lib/server/1-runtime/database/database";
import type { DatasetInstrument } from "@/lib/server/1-runtime/generated/client";
import { logFailure } from "@/lib/server/1-runtime/monitoring/log-failure";
import { changeDataset } from "../dataset-lock";
import { planSeries } from "../plan-series";
import { readStoredSeries } from "../stored-series";
import { writeSeries } from "../write-series";

/** Finds the period and the doubts of series that release 0.1.0 stored. It repairs nothing. */
export async function checkOlderSeries(instruments: readonly DatasetInstrument[]): Promise<void> {
  for (const { key, datasetId } of instruments.filter(({ checked }) => !checked)) {
    await changeDataset(datasetId, async (dataset) => {
      const { tx } = dataset;
      const instrument = await tx.datasetInstrument.findUnique({ where: { key, checked: false } });
      if (!instrument) return;
      const before = await readStoredSeries(tx, instrument);
      await writeSeries(dataset, instrument, before, await planSeries(before, [], instrument.kind));
    });
  }
}

/** One that fails holds up no other. */
export async function checkAllOlderSeries(): Promise<void> {
  for (const instrument of await db().datasetInstrument.findMany({ where: { checked: false } })) {
    await checkOlderSeries([instrument]).catch((error: unknown) => {
      logFailure(error, "a stored series could not be checked");
    });
  }
}
