import { readAllPages } from "../api/read-all-pages";
import { saveFile } from "../browser/save-file";
import type { FileColumn } from "./file-column";
import { tableCsv, type CsvLanguage } from "./table-csv";

/** The browser holds them all, and asks for 200 at a time. */
export const MAX_ROWS_A_FILE = 100_000;

export interface SavedTable<Row> {
  /** Of the file, without ".csv". */
  name: string;
  columns: readonly FileColumn<Row>[];
  /** The address of a list with its filters and sort, or all its rows. */
  source: { href: string } | readonly Row[];
  rowKey: (row: Row) => string;
}

/** Saves the whole list or nothing. False if it has too many rows. */
export async function saveTable<Row>(
  { name, columns, source, rowKey }: SavedTable<Row>,
  language: CsvLanguage,
): Promise<boolean> {
  const rows = "href" in source ? await readAllPages(source.href, rowKey, MAX_ROWS_A_FILE) : source;
  if (!rows) return false;
  saveFile(new Blob([tableCsv(columns, rows, language)], { type: "text/csv" }), `${name}.csv`);
  return true;
}
