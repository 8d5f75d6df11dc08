import { isDeepStrictEqual } from "node:util";
import type { EconomyMonth, FundFacts } from "@/lib/domain/economy/facts";
import { dayOf } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { LockedDataset } from "./dataset-lock";
import { checkNotPlayed } from "./import-guards";
import type { History } from "./reader/history-series";
import { NO_SERIES, readStoredSeries } from "./stored-series";
import { writeTrustedSeries } from "./write-series";

/** Of the stored series. A game shows them in its own currency. */
export const HISTORY_CURRENCY = "USD";

/**
 * Real history goes into an empty dataset, or in place of an edition that it covers: its months
 * would not fit other series' days, and a game may be due to end in the last stored month.
 * Answers the months that it would replace.
 */
export async function checkTakesHistory(
  tx: Db,
  datasetId: string,
  { months }: History,
): Promise<EconomyMonth[]> {
  const where = { datasetId };
  const row = await tx.datasetHistory.findUnique({ where });
  const stored = (row?.months ?? []) as unknown as EconomyMonth[];
  const [first, last] = [stored[0], stored.at(-1)];
  if (!first || !last) {
    const other =
      (await tx.datasetInstrument.findFirst({ where })) ??
      (await tx.datasetRate.findFirst({ where }));
    if (other) throw new ApiError(409, "history.needs.empty");
  } else if (![first, last].every((end) => months.some(({ timeMs }) => timeMs === end.timeMs))) {
    const [from, to] = [dayOf(first.timeMs).slice(0, 7), dayOf(last.timeMs).slice(0, 7)];
    throw new ApiError(409, "history.shorter", { values: { from, to } });
  }
  return stored;
}

export async function storeHistory(dataset: LockedDataset, history: History): Promise<void> {
  const { tx, id: datasetId } = dataset;
  const { series, months } = history;
  if (dataset.generated) throw new ApiError(409, "dataset.generated");
  const before = await checkTakesHistory(tx, datasetId, history);
  for (const { ticker, name, kind, fund, closes } of series) {
    const where = { datasetId_ticker: { datasetId, ticker } };
    const stored = await tx.datasetInstrument.findUnique({ where });
    const days = closes.map(({ date: day, close }) => {
      const bar = { open: close, high: close, low: close, close, volume: "0" };
      return { day, bar, split: null, dividend: null };
    });
    const changes = await writeTrustedSeries(
      dataset,
      { ticker, name, kind, currency: HISTORY_CURRENCY },
      days,
      "MONTH",
      stored ? await readStoredSeries(tx, stored) : NO_SERIES,
    );
    checkNotPlayed(dataset, ticker, changes);
    if (stored || !fund) continue;
    const facts: FundFacts = { kind: "FUND", ...fund, industryId: null };
    await tx.datasetInstrument.update({
      where,
      data: {
        facts: { create: { facts: { ...facts }, hindsight: { parts: [], fairValues: [] } } },
      },
    });
  }
  const changed = months.find((month, at) => !isDeepStrictEqual(month, before[at]));
  if (!changed) return;
  checkNotPlayed(dataset, "Consumer Price Index", { figures: dayOf(changed.timeMs) });
  await tx.$executeRaw`
    INSERT INTO "DatasetHistory" ("datasetId", months)
    VALUES (${datasetId}, ${JSON.stringify(months)}::text::json)
    ON CONFLICT ("datasetId") DO UPDATE SET months = excluded.months`;
}
