import type { Row } from "@/lib/server/1-runtime/tables/table";
import { columnsOf, filledCells, most, sharesWords } from "./cells";
import { holdsMorePupils } from "./columns-by-content";
import { findHeader, headingsOf } from "./find-header";
import { isOfNames } from "./headings";
import { bareName, isFullName } from "./names";

/** What a column without a heading holds, as far as its looks tell. */
function looksOf(rows: Row[], column: number): string {
  const cells = filledCells(rows, column);
  if (most(cells, (cell) => isFullName(bareName(cell)))) return "name";
  return most(cells, (cell) => /\d/.test(cell)) ? "code" : cells.join();
}

/** Lists that stand side by side, each with the same columns, as one list. */
export function stackedLists(rows: Row[]): Row[] {
  const header = findHeader(rows);
  const below = rows.filter(({ line }) => line > (header?.line ?? 0));
  const columns = columnsOf(header ? [header] : rows);
  const kinds = columns.map((at) => header?.cells[at] ?? looksOf(rows, at));
  const first = header ? headingsOf(header).findIndex(isOfNames) : kinds.indexOf("name");
  const width = kinds.indexOf(kinds[first] ?? "", first + 1) - first;
  const repeats = kinds.every((kind, at) => at < width || kind === kinds[at - width]);
  // A second name that ends the row is more likely a parent's.
  const isWhole = kinds.length >= width + kinds.slice(0, width).findLastIndex(Boolean) + 1;
  if (first < 0 || width < 2 || !repeats || !isWhole) return rows;
  if (!header && !holdsMorePupils(rows, first, first + width)) return rows;
  // So are second names that share a word with the first, or of which there is only one.
  const isFamily = columns.some(
    (at) => header && isOfNames(headingsOf(header)[at]) && sharesWords(below, at, at + width),
  );
  if (isFamily || below.length < 2) return rows;
  const starts = columns.filter((at) => at % width === 0);
  return rows
    .flatMap(({ line, cells }) =>
      starts.map((at) => ({ line, cells: cells.slice(at, at + width) })),
    )
    .filter(({ cells }) => cells.some(Boolean));
}
