import { isDeepStrictEqual } from "node:util";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { hasBar, PRICE_FIELDS, type DayBar, type SeriesDay } from "@/lib/domain/series/series-day";
import type { Day } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { DatasetInstrument } from "@/lib/server/1-runtime/generated/client";
import type { LockedDataset } from "./dataset-lock";
import { toDoubtRow } from "./doubt-rows";
import { checkRoomFor } from "./import-guards";
import type { PlannedSeries } from "./plan-series";
import { MAX_ACTION_DAYS_AN_INSTRUMENT } from "./reader/limits";
import { deleteBars, insertBars, upsertBars } from "./store-bars";
import { NO_SERIES, type StoredSeries } from "./stored-series";

type Named = Pick<DatasetInstrument, "ticker" | "name" | "kind" | "currency">;

/** The first days that changed, or null. */
export interface Changes {
  figures: Day | null;
  withholding: Day | null;
}

function earliest(days: readonly (Day | null | undefined)[]): Day | null {
  return days.reduce<Day | null>(
    (first, day) => (day && (!first || day < first) ? day : first),
    null,
  );
}

function isSameBar(a: DayBar, b: DayBar | undefined): boolean {
  return a.volume === b?.volume && PRICE_FIELDS.every((field) => a[field] === b[field]);
}

async function writeBars(
  tx: Db,
  key: number,
  before: readonly SeriesDay[],
  after: readonly SeriesDay[],
): Promise<Day | null> {
  const bars = after.filter(hasBar);
  if (before.length === 0) return insertBars(tx, key, bars);
  const left = new Map(before.filter(hasBar).map((entry) => [entry.day, entry]));
  const changed = bars.filter(({ day, bar }) => !isSameBar(bar, left.get(day)?.bar));
  for (const { day } of bars) left.delete(day);
  await deleteBars(tx, key, [...left.values()]);
  return earliest([[...left.keys()][0], await upsertBars(tx, key, changed)]);
}

function actionsIn(days: readonly SeriesDay[]): Map<Day, Pick<SeriesDay, "dividend" | "split">> {
  const listed = days.filter(({ dividend, split }) => dividend ?? split);
  return new Map(
    listed.map(({ day, dividend = null, split = null }) => [day, { dividend, split }]),
  );
}

async function writeActions(
  tx: Db,
  instrumentKey: number,
  before: StoredSeries,
  { days, withheld }: PlannedSeries,
): Promise<Changes> {
  const [old, actions] = [actionsIn(before.days), actionsIn(days)];
  const max = MAX_ACTION_DAYS_AN_INSTRUMENT;
  if (actions.size > max) throw new ApiError(409, "dataset.quota.actions", { values: { max } });
  const all = [...old.keys(), ...actions.keys()];
  const changes = {
    figures: earliest(all.filter((day) => !isDeepStrictEqual(old.get(day), actions.get(day)))),
    withholding: earliest(all.filter((day) => before.withheld.has(day) !== withheld.has(day))),
  };
  if (changes.figures === null && changes.withholding === null) return changes;
  await tx.datasetAction.deleteMany({ where: { instrumentKey } });
  await tx.datasetAction.createMany({
    data: [...actions].map(([day, { dividend, split }]) => ({
      instrumentKey,
      date: new Date(day),
      dividend,
      splitNewShares: split?.newShares,
      splitOldShares: split?.oldShares,
      withheld: withheld.has(day),
    })),
  });
  return changes;
}

async function writeDoubts(
  tx: Db,
  instrumentKey: number,
  before: StoredSeries,
  { doubts }: PlannedSeries,
  originals: readonly SeriesDay[],
): Promise<void> {
  const where = { instrumentKey };
  if (before.doubts.length > 0) await tx.datasetDoubt.deleteMany({ where });
  if (before.originalCount > 0) await tx.datasetOriginal.deleteMany({ where });
  if (doubts.length > 0) {
    const data = doubts.map((doubt) => toDoubtRow(instrumentKey, doubt));
    await tx.datasetDoubt.createMany({ data });
  }
  if (originals.length === 0) return;
  await tx.$executeRaw`
    INSERT INTO "DatasetOriginal" SELECT ${instrumentKey}::int, (figures->>'day')::date, figures
    FROM jsonb_array_elements(${JSON.stringify(originals)}::jsonb) figures`;
}

/** Makes the stored series the planned one, and touches only the days that differ. */
export async function writeSeries(
  dataset: LockedDataset,
  named: Named,
  before: StoredSeries,
  plan: PlannedSeries,
): Promise<Changes> {
  const { tx, id: datasetId } = dataset;
  const { ticker, name, kind, currency } = named;
  const bars = plan.days.filter(hasBar);
  const [first, last] = [bars[0], bars.at(-1)];
  if (!first || !last) throw new ApiError(409, "doubt.leaves.nothing", { values: { ticker } });
  const originals = plan.written.filter(
    (entry, at) => entry !== plan.days[at] || entry.dividendCurrency,
  );
  const rowsBefore = before.days.filter(hasBar).length + before.originalCount;
  await checkRoomFor(dataset, bars.length + originals.length - rowsBefore);
  const data = {
    name,
    kind,
    currency,
    firstDate: new Date(first.day),
    lastDate: new Date(last.day),
    barCount: bars.length,
    period: plan.period,
    checked: true,
  };
  const { key } = await tx.datasetInstrument.upsert({
    where: { datasetId_ticker: { datasetId, ticker } },
    create: { datasetId, ticker, ...data },
    update: data,
  });
  const firstBar = await writeBars(tx, key, before.days, plan.days);
  const { figures, withholding } = await writeActions(tx, key, before, plan);
  await writeDoubts(tx, key, before, plan, originals);
  return { figures: earliest([firstBar, figures]), withholding };
}

/** A series that was made here, and so raises no doubts: the wildest of its prices is meant. */
export async function writeTrustedSeries(
  dataset: LockedDataset,
  named: Named,
  days: readonly SeriesDay[],
  period: BarPeriod,
  before: StoredSeries = NO_SERIES,
): Promise<Changes> {
  const plan = { ...NO_SERIES, days, written: days, period, restated: [], difference: 0 };
  return writeSeries(dataset, named, before, plan);
}
