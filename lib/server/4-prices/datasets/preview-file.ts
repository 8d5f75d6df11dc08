import type { FileLayout, FilePreview } from "@/lib/contract/datasets";
import { db } from "@/lib/server/1-runtime/database/database";
import type { DatasetInstrument } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getDatasetToChange } from "./dataset-access";
import { proposeDescription } from "./describe-instrument";
import { ImportReport } from "./import-report";
import { nameSeries, proposeNames } from "./name-series";
import { planSeries } from "./plan-series";
import { inTurn, readUpload, withReader, type Upload } from "./read-upload";
import { readLayout, type ReadFile } from "./reader/read-file";
import { countActions } from "./reader/summary";
import { checkTakesHistory, HISTORY_CURRENCY } from "./store-history";
import { NO_SERIES, readStoredSeries } from "./stored-series";

const MAX_CLOSES = 200;
const UNKNOWN = { ticker: null, name: null, currency: null, kind: null };

/** The first and the last are always among them. */
function evenlySpread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  const step = (items.length - 1) / (count - 1);
  return Array.from({ length: count }).flatMap((_, at) => items[Math.round(at * step)] ?? []);
}

/** What importing the file, under the tickers proposed, would find. */
async function reportOn(
  read: ReadFile,
  instruments: DatasetInstrument[],
  { options, file, t }: Upload,
): Promise<ImportReport> {
  if (read.content !== "PRICES") return new ImportReport([], t);
  const report = new ImportReport(instruments, t);
  const all = nameSeries(read.series, options, instruments);
  for (const series of all) {
    const { ticker = "" } = all.length > 1 ? series : proposeNames(series, file.name, instruments);
    const stored = instruments.find((instrument) => instrument.ticker === ticker);
    const before = stored ? await readStoredSeries(db(), stored) : NO_SERIES;
    const { kind } = proposeDescription(ticker, options, stored);
    report.add(ticker, series, await withReader(t, () => planSeries(before, series.days, kind)));
  }
  return report;
}

export async function previewFile(
  caller: Caller,
  id: string,
  upload: Upload,
): Promise<FilePreview> {
  const { instruments } = await getDatasetToChange(caller, id);
  const { read, found } = await inTurn(caller, upload, async () => {
    const { read, warnings } = await readUpload(upload);
    return { read, found: (await reportOn(read, instruments, upload)).answer(warnings) };
  });
  const { content, firstDate, lastDate, rowCount, skipped, layout } = read;
  const summary = {
    content,
    firstDate,
    lastDate,
    rowCount,
    skipped,
    ...found,
    layout,
    instruments: [],
    ...countActions(read.content === "PRICES" ? read.series : []),
    mayBeAdjusted: read.content === "PRICES" && read.mayBeAdjusted,
  };
  if (read.content === "RATES") return { ...summary, ...UNKNOWN, closes: [] };
  if (read.content === "HISTORY") {
    await checkTakesHistory(db(), id, read);
    const span = { currency: HISTORY_CURRENCY, firstDate, lastDate, rowCount };
    const made = read.series.map(({ ticker }) => ({ ticker, ...span }));
    const closes = evenlySpread(read.series[0]?.closes ?? [], MAX_CLOSES);
    return { ...summary, ...UNKNOWN, closes, instruments: made };
  }

  const { options, file } = upload;
  const all = nameSeries(read.series, options, instruments);
  const [first] = all;
  const allCloses = first?.days.flatMap(({ day, bar }) =>
    bar ? { date: day, close: bar.close } : [],
  );
  const closes = evenlySpread(allCloses ?? [], MAX_CLOSES);
  if (all.length > 1) {
    const listed = all.map(({ ticker = "", currency = null, firstDate, lastDate, rowCount }) => {
      return { ticker, currency, firstDate, lastDate, rowCount };
    });
    return { ...summary, ...UNKNOWN, closes, instruments: listed };
  }
  const { ticker = null, currency = null } = first
    ? proposeNames(first, file.name, instruments)
    : {};
  if (ticker === null) {
    const { name = null, kind = null } = options;
    return { ...summary, ticker, name, currency, kind, closes };
  }
  const stored = instruments.find((instrument) => instrument.ticker === ticker);
  return { ...summary, ticker, currency, ...proposeDescription(ticker, options, stored), closes };
}

export async function showFileLayout(
  caller: Caller,
  id: string,
  upload: Upload,
): Promise<FileLayout> {
  await getDatasetToChange(caller, id);
  const { file, t } = upload;
  return inTurn(caller, upload, () => withReader(t, () => readLayout(file.bytes)));
}
