import {
  getDatasetBarsContract,
  getDatasetContract,
  type ImportResult,
} from "@/lib/contract/datasets";
import { hrefOf } from "@/lib/contract/route-contract";
import { violationAt } from "@/lib/contract/violations";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { linksOf } from "@/lib/server/1-runtime/answers/links";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getDatasetToChange } from "./dataset-access";
import { changeDataset, type LockedDataset } from "./dataset-lock";
import { proposeDescription } from "./describe-instrument";
import { ImportReport } from "./import-report";
import { checkRoomFor } from "./import-guards";
import { nameSeries, proposeNames } from "./name-series";
import { inTurn, readUpload, withReader, type Upload } from "./read-upload";
import type { PriceSeries } from "./reader/price-series";
import { countActions, type Summary } from "./reader/summary";
import { HISTORY_CURRENCY, storeHistory } from "./store-history";
import { storePrices } from "./store-prices";
import { storeRates } from "./store-rates";

type NamedSeries = PriceSeries & { ticker: string; currency: string };

function requireNames(series: PriceSeries): NamedSeries {
  const { ticker, currency } = series;
  if (ticker && currency) return { ...series, ticker, currency };
  const missing = (["ticker", "currency"] as const).filter((field) => !series[field]);
  throw invalid(...missing.map((field) => violationAt(field, "required")));
}

function countsOf({
  rowCount,
  skipped,
  firstDate,
  lastDate,
}: Summary): Omit<Summary, "rowCount"> & { imported: number } {
  return { imported: rowCount, skipped, firstDate, lastDate };
}

/** Refuses at once a file that cannot fit, rather than after storing most of it. */
async function checkRoomForAll(dataset: LockedDataset, all: NamedSeries[]): Promise<void> {
  const stored = await dataset.tx.datasetInstrument.findMany({ where: { datasetId: dataset.id } });
  const barCounts = new Map(stored.map(({ ticker, barCount }) => [ticker, barCount]));
  const leastNew = all.map(({ ticker, rowCount }) =>
    Math.max(0, rowCount - (barCounts.get(ticker) ?? 0)),
  );
  await checkRoomFor(
    dataset,
    leastNew.reduce((sum, count) => sum + count),
  );
}

/** Where the currency that was sent and the one that is known differ. */
function currencyWarnings(
  read: PriceSeries[],
  stored: NamedSeries[],
  { options, t }: Upload,
): string[] {
  return stored.flatMap(({ ticker, currency }, at) => {
    const other = [options.currency, read[at]?.currency].find((one) => one && one !== currency);
    return other ? t("import.warning.currency", { ticker, currency, other }) : [];
  });
}

async function readAndStore(caller: Caller, id: string, upload: Upload): Promise<ImportResult> {
  const before = await getDatasetToChange(caller, id);
  const { read, warnings } = await readUpload(upload);
  const dataset = hrefOf(getDatasetContract, { id });
  if (read.content !== "PRICES") {
    await changeDataset(id, (locked) =>
      read.content === "RATES" ? storeRates(locked, read.days) : storeHistory(locked, read),
    );
    const made = read.content === "RATES" ? [] : read.series;
    const links = linksOf(dataset, { dataset });
    return {
      ticker: null,
      ...countsOf(read),
      ...countActions([]),
      instruments: made.map(({ ticker }) => ({
        ticker,
        currency: HISTORY_CURRENCY,
        ...countsOf(read),
      })),
      warnings,
      doubts: [],
      links,
    };
  }
  const { options, file, takesProposals } = upload;
  const proposes = takesProposals && read.series.length === 1;
  const all = nameSeries(read.series, options, before.instruments)
    .map((series) => (proposes ? proposeNames(series, file.name, before.instruments) : series))
    .map(requireNames);
  const ticker = all.length === 1 ? (all[0]?.ticker ?? null) : null;
  const stored = before.instruments.find((one) => one.ticker === ticker);
  const described =
    proposes && ticker && !options.ticker
      ? proposeDescription(ticker, options, stored)
      : { kind: options.kind, name: ticker ? options.name : undefined };
  upload.approve?.(all);
  const report = new ImportReport(before.instruments, upload.t);
  await changeDataset(id, async (locked) => {
    if (all.length > 1) await checkRoomForAll(locked, all);
    for (const series of all) {
      const plan = await withReader(upload.t, () =>
        storePrices(locked, series, {
          ...described,
          ticker: series.ticker,
          currency: series.currency,
        }),
      );
      report.add(series.ticker, series, plan);
    }
  });
  return {
    ticker,
    ...countsOf(read),
    ...countActions(all),
    instruments: all.map((one) => ({
      ticker: one.ticker,
      currency: one.currency,
      ...countsOf(one),
    })),
    ...report.answer([...currencyWarnings(read.series, all, upload), ...warnings]),
    links: linksOf(ticker ? hrefOf(getDatasetBarsContract, { id }, { ticker }) : dataset, {
      dataset,
    }),
  };
}

/** Stores all of a file or nothing of it. */
export function importFile(caller: Caller, id: string, upload: Upload): Promise<ImportResult> {
  return inTurn(caller, upload, () => readAndStore(caller, id, upload));
}
