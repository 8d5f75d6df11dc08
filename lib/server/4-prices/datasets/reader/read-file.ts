import type { FileLayout, ImportOptions } from "@/lib/contract/datasets";
import { excerpt, type Finding } from "@/lib/server/1-runtime/tables/findings";
import { readTable } from "@/lib/server/1-runtime/tables/read-table";
import { checkAssumedOrder } from "./assumed-order";
import { findUnpaidGains } from "./capital-gains";
import { columnsOf } from "./column-roles";
import { findColumns, type PriceColumns } from "./columns";
import { adjustmentWarnings, closeEvidenceOf, hasLaterDividend } from "./dividend-adjustment";
import { findFigureRows } from "./figure-rows";
import { readHistoryRows } from "./history-rows";
import { historyOf, type History } from "./history-series";
import { layoutOf } from "./layout";
import { findNotation } from "./notation";
import { readPriceSeries, type PriceSeries } from "./price-series";
import { PRICE_TABLE } from "./price-table";
import { readRateRows, type RateDay } from "./rate-rows";
import { findSections } from "./sections";
import { summaryOf, totalOf, type Summary } from "./summary";
import { firstWarnings, RowWarnings } from "./warnings";

export type ReadFile = Summary & { layout: FileLayout; warnings: Finding[] } & (
    | { content: "PRICES"; series: PriceSeries[]; mayBeAdjusted: boolean }
    | { content: "RATES"; days: RateDay[] }
    | ({ content: "HISTORY" } & History)
  );

function lackingPrices({ series, isLone }: PriceColumns): Finding[] {
  const column = excerpt(series[0]?.close.name ?? "");
  if (isLone) return [{ key: "import.warning.lone.close", values: { column } }];
  const isWhole = series.every(({ open, high, low }) => open && high && low);
  return isWhole ? [] : [{ key: "import.warning.close.only", values: {} }];
}

/** Reads a file of prices, of euro rates or of real history, stage by stage, or throws a `FileRefusal`. */
export async function readFile(upload: Buffer, options: ImportOptions = {}): Promise<ReadFile> {
  const table = await readTable(upload, PRICE_TABLE);
  const sections = findSections(table.rows);
  const columns = findColumns(sections, options.columns);
  const layout = layoutOf(sections, columns);
  const { rows, warnings: notes } = await findFigureRows(table, sections, columns);
  const notation = await findNotation({ ...table, rows }, columns, options);
  const ofFile = [...notation.warnings, ...notes];
  if (table.sheet) {
    ofFile.push({ key: "import.warning.sheet", values: { name: excerpt(table.sheet) } });
  }
  if (columns.content === "RATES") {
    const ofRows = new RowWarnings();
    const days = await readRateRows(rows, columns, notation, ofRows);
    const warnings = [...ofFile, ...ofRows.list()];
    return { content: "RATES", days, ...summaryOf(days, rows.length), layout, warnings };
  }
  if (columns.content === "HISTORY") {
    const months = await readHistoryRows(rows, columns, notation);
    const summary = summaryOf(months, rows.length);
    const warnings: Finding[] = [{ key: "import.warning.history", values: {} }, ...ofFile];
    return { content: "HISTORY", ...historyOf(months), ...summary, layout, warnings };
  }
  if (columns.isAssumed) ofFile.push(checkAssumedOrder(rows, columns, notation));
  const headers = columnsOf(sections);
  const evidence = closeEvidenceOf(headers, columns.series);
  const isAdjusted = options.adjustment === "DIVIDENDS" && evidence !== "TRADED";
  const read = await readPriceSeries(rows, columns, notation, options.ticker, isAdjusted);
  const { series } = read;
  const paysDividends = series.some(({ days }) => hasLaterDividend(days));
  const warnings = firstWarnings([
    ...(paysDividends ? adjustmentWarnings(evidence, options.adjustment) : []),
    ...ofFile,
    ...lackingPrices(columns),
    ...(await findUnpaidGains(rows, headers, columns.series)),
    ...read.warnings,
  ]);
  const mayBeAdjusted = paysDividends && evidence === "SUSPECT";
  return { content: "PRICES", series, mayBeAdjusted, ...totalOf(series), layout, warnings };
}

/** The columns and first rows of any table, for the user to say what they hold. */
export async function readLayout(upload: Buffer): Promise<FileLayout> {
  return layoutOf(findSections((await readTable(upload, PRICE_TABLE)).rows));
}
