import { readFileSync } from "node:fs";
import path from "node:path";
import { succeeded } from "./player";

/** Tests of real files are skipped without it. */
export const REAL_DATA_DIR = process.env.REAL_DATA_DIR;

const PRICE_HEADER = "Date,Open,High,Low,Close,Volume,Ex-Dividend,Split Ratio";

export function csvFile(lines: string[], name = "prices.csv") {
  return { name, bytes: Buffer.from(lines.map((line) => `${line}\n`).join("")) };
}

/** Rows read "date,open,high,low,close[,volume,dividend,split]", or "date,price" for a flat day. */
export function priceFile(rows: string[], name?: string) {
  const inFull = (row: string) => row.replace(/^([^,]+)(,[^,]+)$/, "$1$2$2$2$2");
  return csvFile([PRICE_HEADER, ...rows.map(inFull)], name);
}

/** `file` is relative to REAL_DATA_DIR: "history/WIKI-AAPL.csv". */
export function realFile(file: string) {
  return { name: path.basename(file), bytes: readFileSync(path.join(REAL_DATA_DIR, file)) };
}

/** The lines of a file in `test/price-cases`, with its header. */
export function priceCase(name: string): string[] {
  return readFileSync(path.join(import.meta.dirname, "price-cases", name), "utf8")
    .trim()
    .split(/\r?\n/);
}

/**
 * One import: price `rows` as `priceFile` takes them, `rates` as the lines of an ECB file with its
 * header, a `real` file or any `file`. Prices are in dollars unless `currency` says otherwise.
 */
export interface Source {
  rows?: string[];
  rates?: string[];
  real?: string;
  file?: { name: string; bytes: Buffer };
  ticker?: string;
  currency?: string;
  kind?: string;
  name?: string;
  dateOrder?: string;
  adjustment?: string;
}

export function importInto(client, datasetId: string, source: Source) {
  const { rows, rates, real, file: given, ...fields } = source;
  const file = given ?? (real ? realFile(real) : rates ? csvFile(rates) : priceFile(rows));
  const defaults = fields.ticker ? { currency: "USD" } : {};
  return client.upload(`/datasets/${datasetId}/files`, file, { ...defaults, ...fields });
}

/** Resolves to the id of a new dataset of `owner`'s. */
export async function createDataset(owner, ...sources: Source[]): Promise<string> {
  const { id } = succeeded(await owner.post("/datasets", { name: "History" }));
  for (const source of sources) succeeded(await importInto(owner, id, source));
  return id;
}
