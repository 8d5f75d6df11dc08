import { setImmediate } from "node:timers/promises";
import { isCurrencyCode, normalizePriceCurrency } from "@/lib/domain/money/currency";
import { findRestatedSplits } from "@/lib/domain/series/listed-splits";
import { inSlices } from "@/lib/server/1-runtime/concurrency/in-slices";
import {
  excerpt,
  FileRefusal,
  unreadable,
  type Finding,
} from "@/lib/server/1-runtime/tables/findings";
import { MAX_ROWS_A_FILE } from "@/lib/server/1-runtime/tables/limits";
import { cellOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { indexCalled } from "../../catalogue/index-names";
import type { Column, SeriesColumns } from "./column";
import { tickerOf } from "./column-roles";
import type { PriceColumns } from "./columns";
import { undoDividendAdjustment } from "./dividend-adjustment";
import { MAX_INSTRUMENTS_A_DATASET } from "./limits";
import type { Notation } from "./notation";
import { badCell } from "./numbers";
import type { PriceDay } from "./price-day";
import { readPriceRows } from "./price-rows";
import { restatedWarning, toPricesOfTheirDay } from "./prices-of-their-day";
import { joinStrayStops } from "./stray-stops";
import { summaryOf, type Summary } from "./summary";
import { RowWarnings } from "./warnings";

export interface PriceSeries extends Summary {
  /** Both as the file names them, if it does. */
  ticker: string | undefined;
  currency: string | undefined;
  days: PriceDay[];
}

interface Part {
  ticker: string | undefined;
  rows: Row[];
  series: SeriesColumns;
}

function checkCount(instruments: number): void {
  const max = MAX_INSTRUMENTS_A_DATASET;
  if (instruments > max) throw new FileRefusal("too.large", "import.cause.tickers", { max });
}

async function partsByTicker(
  rows: Row[],
  column: Column,
  date: Column,
  series: SeriesColumns,
): Promise<Part[]> {
  const byText = new Map<string, Row[]>();
  await inSlices(rows, (row) => {
    const text = cellOf(row, column).toUpperCase();
    const own = byText.get(text);
    if (own) own.push(row);
    else checkCount(byText.set(text, [row]).size);
  });
  joinStrayStops(byText, date);
  return [...byText].map(([text, own]) => {
    const ticker = tickerOf(text);
    if (!ticker && byText.size > 1 && own[0]) throw badCell("import.cause.ticker", own[0], column);
    return { ticker, rows: own, series };
  });
}

/** A ticker that was sent names a file's only series, or picks one of several. */
async function findParts(
  rows: Row[],
  columns: PriceColumns,
  sent: string | undefined,
): Promise<Part[]> {
  const [first] = columns.series;
  const parts =
    columns.ticker && first
      ? await partsByTicker(rows, columns.ticker, columns.date, first)
      : columns.series.map((series) => ({ ticker: series.ticker, rows, series }));
  checkCount(parts.length);
  if (rows.length * columns.series.length > MAX_ROWS_A_FILE) {
    throw new FileRefusal("too.large", "import.cause.rows", { max: MAX_ROWS_A_FILE });
  }
  if (!sent || parts.length < 2) return parts;
  const partOf = (wanted?: string): Part | undefined =>
    parts.find(({ ticker }) => wanted && ticker === wanted);
  const picked = partOf(sent) ?? partOf(indexCalled(sent)?.id);
  if (picked) return [picked];
  const found = excerpt(parts.map(({ ticker }) => ticker).join(", "));
  throw unreadable("import.cause.ticker.absent", { ticker: sent, found });
}

function currencyOf(rows: Row[], column: Column | undefined): string | undefined {
  if (!column) return undefined;
  const first = rows.find((row) => cellOf(row, column));
  const written = first ? cellOf(first, column) : "";
  const code = normalizePriceCurrency(written);
  if (!first || !isCurrencyCode(code)) return undefined;
  const other = rows.find(
    (row) => ![code, ""].includes(normalizePriceCurrency(cellOf(row, column))),
  );
  if (!other) return code;
  throw unreadable("import.cause.currency.mixed", { firstLine: first.line, line: other.line });
}

/** Each instrument of a file, in the prices of their day. */
export async function readPriceSeries(
  allRows: Row[],
  columns: PriceColumns,
  notation: Notation,
  sentTicker: string | undefined,
  isAdjusted: boolean,
): Promise<{ series: PriceSeries[]; warnings: Finding[] }> {
  const parts = await findParts(allRows, columns, sentTicker);
  const all: PriceSeries[] = [];
  // Apart, so that the graver ones are not among those cut off.
  const [ofSplits, ofRows]: [Finding[][], Finding[][]] = [[], []];
  for (const { ticker, rows, series } of parts) {
    const named = (findings: Finding[]): Finding[] =>
      parts.length > 1 ? findings.map((finding) => ({ ...finding, ticker })) : findings;
    const rowWarnings = new RowWarnings();
    const read = await readPriceRows(rows, columns, series, notation, rowWarnings);
    const asWritten = isAdjusted ? await undoDividendAdjustment(read) : read;
    const priced = asWritten.filter(({ bar }) => bar);
    if (priced.length === 0) {
      const isTiny = rowWarnings.list().some(({ key }) => key === "import.warning.too.small");
      if (isTiny && parts.length === 1) throw unreadable("import.cause.too.small");
      ofSplits.push(named([{ key: "import.warning.no.series", values: {} }]));
      continue;
    }
    const restated = findRestatedSplits(asWritten);
    const days = await toPricesOfTheirDay(asWritten, restated);
    const currency = currencyOf(rows, columns.currency);
    all.push({ ticker, currency, days, ...summaryOf(priced, rows.length) });
    ofSplits.push(named(restated.map(restatedWarning)));
    ofRows.push(named(rowWarnings.list()));
    await setImmediate();
  }
  return { series: all, warnings: [...ofSplits, ...ofRows].flat() };
}
