import * as z from "zod";
import { MAX_PAGE_SIZE, pageSchema } from "@/lib/contract/paging";
import { api } from "../api/api";
import { saveFile } from "../browser/save-file";
import type { FileColumn } from "./file-column";
import { tableCsv, type CsvLanguage } from "./table-csv";

/** The browser holds them all, and asks for 200 at a time. */
export const MAX_ROWS_A_FILE = 100_000;

const anyPage = pageSchema(z.unknown());

export interface SavedTable<Row> {
  /** Of the file, without ".csv". */
  name: string;
  columns: readonly FileColumn<Row>[];
  /** The address of a list with its filters and sort, or all its rows. */
  source: { href: string } | readonly Row[];
  rowKey: (row: Row) => string;
}

async function readAllPages<Row>(
  href: string,
  rowKey: (row: Row) => string,
): Promise<Row[] | null> {
  const [path = "", search] = href.replace(/^\/api/, "").split("?");
  const filters = Object.fromEntries(new URLSearchParams(search));
  const list = {
    method: "GET",
    path,
    summary: "Any list",
    access: "anyone",
    query: z.record(z.string(), z.unknown()),
    response: anyPage,
  } as const;
  // By key, as a row that is added meanwhile pushes one that was already read onto the next page.
  const rows = new Map<string, Row>();
  for (let number = 0; ; number++) {
    const query = { ...filters, page: number, size: MAX_PAGE_SIZE };
    const { content, page } = await api(list, { query });
    if (page.totalElements > MAX_ROWS_A_FILE) return null;
    for (const row of content as Row[]) rows.set(rowKey(row), row);
    if (number + 1 >= page.totalPages) return [...rows.values()];
  }
}

/** Saves the whole list or nothing. False if it has too many rows. */
export async function saveTable<Row>(
  { name, columns, source, rowKey }: SavedTable<Row>,
  language: CsvLanguage,
): Promise<boolean> {
  const rows = "href" in source ? await readAllPages(source.href, rowKey) : source;
  if (!rows) return false;
  saveFile(new Blob([tableCsv(columns, rows, language)], { type: "text/csv" }), `${name}.csv`);
  return true;
}
