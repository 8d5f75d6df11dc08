import { MAX_TOP_ROWS } from "@/lib/server/1-runtime/tables/limits";
import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { writtenDateOf } from "./date-spellings";
import { meaningOf } from "./header-names";
import { isNumber } from "./number-spellings";

/** A date is looked for no further right, nor is a header judged by more. */
const MAX_TELLING_CELLS = 30;

export interface Sections {
  /** The row that names the columns. */
  header: Row | undefined;
  /** The rows just above and below it that hold no figures, such as one of tickers. */
  nextToHeader: Row[];
  body: Row[];
}

function dateIndexIn(cells: string[]): number {
  return cells.slice(0, MAX_TELLING_CELLS).findIndex((cell) => writtenDateOf(cell));
}

export function holdsFigures(cells: string[]): boolean {
  const date = dateIndexIn(cells);
  return date >= 0 && cells.some((cell, at) => at !== date && isNumber(cell));
}

export function countRoles({ cells }: Row): number {
  const telling = cells.slice(0, MAX_TELLING_CELLS);
  return new Set(telling.flatMap((cell) => meaningOf(cell)?.role ?? [])).size;
}

/** A title may hold a date and a number too, but then has no header above it and no date below. */
function findFirstFigures(top: Row[]): number {
  const inRun = top.findIndex(({ cells }, at) => {
    const [above = "", below = ""] = [at - 1, at + 1].map(
      (row) => top[row]?.cells[dateIndexIn(cells)],
    );
    return holdsFigures(cells) && (meaningOf(above)?.role === "date" || writtenDateOf(below));
  });
  return inRun >= 0 ? inRun : top.findLastIndex(({ cells }) => holdsFigures(cells));
}

/** The last of the rows that name most roles; failing that, of those as wide as a table. */
function findHeader(above: Row[], first: Row | undefined): number {
  const counts = above.map(countRoles);
  const most = Math.max(...counts);
  if (most >= 2) return counts.lastIndexOf(most);
  if (!first) return 0;
  const isWide = (row: Row): boolean =>
    widthOf(row) >= Math.max(2, widthOf(first) - 1) && dateIndexIn(row.cells) < 0;
  // A row of units may follow the one that names the date.
  const dated = above.findLastIndex(
    (row) => isWide(row) && meaningOf(row.cells[dateIndexIn(first.cells)] ?? "")?.role === "date",
  );
  const last = above.findLastIndex(isWide);
  return dated >= 0 && dated === last - 1 ? dated : last;
}

function continuesHeader({ cells }: Row): boolean {
  if (meaningOf(cells[0] ?? "")?.role === "ticker" && dateIndexIn(cells) < 0) return true;
  return !/^\d/.test(cells[0] ?? "") && dateIndexIn(cells) < 0 && !cells.some(isNumber);
}

/** Tells the titles, the header and the figures apart. Titles are dropped. */
export function findSections(rows: Row[]): Sections {
  const top = rows.slice(0, MAX_TOP_ROWS);
  const firstAt = findFirstFigures(top);
  const first = top[firstAt];
  const headerAt = findHeader(first ? top.slice(0, firstAt) : top, first);
  const header = top[headerAt];
  if (!header) {
    const date = dateIndexIn(first?.cells ?? []);
    const titleAt = top
      .slice(0, firstAt)
      .findLastIndex(({ cells }) => !writtenDateOf(cells[date] ?? ""));
    return { header, nextToHeader: [], body: rows.slice(titleAt + 1) };
  }
  const found = top.findIndex((row, at) => at > headerAt && !continuesHeader(row));
  const bodyAt = found < 0 ? top.length : found;
  const nextToHeader = top.slice(Math.max(0, headerAt - 1), bodyAt).filter((row) => row !== header);
  return { header, nextToHeader, body: rows.slice(bodyAt) };
}
