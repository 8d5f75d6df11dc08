import type { FilePreview } from "@/lib/contract/datasets";
import type { Caller } from "../accounts/caller";
import { getDatasetToChange } from "./dataset-access";
import { describeInstrument } from "./describe-instrument";
import { proposeCurrency, proposeTicker } from "./propose-ticker";
import { readUpload, type Upload } from "./read-upload";

const MAX_CLOSES = 200;
const UNKNOWN = { ticker: null, name: null, currency: null, kind: null };

/** The first and the last are always among them. */
function evenlySpread<Item>(items: Item[], count: number): Item[] {
  if (items.length <= count) return items;
  const step = (items.length - 1) / (count - 1);
  return Array.from({ length: count }).flatMap((_, at) => items[Math.round(at * step)] ?? []);
}

export async function previewFile(
  caller: Caller,
  id: string,
  upload: Upload,
): Promise<FilePreview> {
  const { instruments } = await getDatasetToChange(caller, id);
  const { read, warnings } = await readUpload(upload);
  const { content, firstDate, lastDate, rowCount, skipped } = read;
  const summary = { content, firstDate, lastDate, rowCount, skipped, warnings };
  if (read.content === "RATES") return { ...summary, ...UNKNOWN, closes: [] };

  const allCloses = read.days.flatMap(({ day, bar }) =>
    bar ? { date: day, close: bar.close } : [],
  );
  const closes = evenlySpread(allCloses, MAX_CLOSES);
  const { options, file } = upload;
  const ticker = options.ticker ?? proposeTicker(file.name);
  if (ticker === null) {
    const { name = null, currency = null, kind = null } = options;
    return { ...summary, ticker, name, currency, kind, closes };
  }
  const stored = instruments.find((instrument) => instrument.ticker === ticker);
  const currency = options.currency ?? stored?.currency ?? proposeCurrency(ticker, file.name);
  return { ...summary, ticker, currency, ...describeInstrument(ticker, options, stored), closes };
}
