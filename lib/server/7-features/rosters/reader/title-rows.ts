import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import type { Block } from "./blocks";
import { most } from "./cells";
import { looksLikeName } from "./names";
import type { RowName } from "./row-names";

const MAX_TITLE_ROWS = 3;
const PLAIN_NAME = /^\p{Lu}\p{Ll}+,? \p{Lu}\p{Ll}+$/u;

function countAbove(header: Row, rows: Row[]): number {
  const above = rows.filter(({ line }) => line < header.line);
  const full = above.filter(
    (row) => widthOf(row) >= widthOf(header) && looksLikeName(row.cells.join(" ")),
  );
  // Sorting a sheet moves its header in among the pupils.
  return full.length > MAX_TITLE_ROWS ? 0 : above.length;
}

/** A header in an unknown language has words where all other rows have figures. */
function hasForeignHeader([top, ...below]: Row[]): boolean {
  const isFigure = (cell: string): boolean => /[\d@]/.test(cell);
  if (!top || below.length < 2 || top.cells.some(isFigure)) return false;
  return top.cells.some(
    (cell, at) => cell && below.every(({ cells }) => isFigure(cells[at] ?? "")),
  );
}

/** "Economics club", above names that all end in a word with a capital. */
function beginsWithPhrase([top, ...below]: RowName[]): boolean {
  const isPhrase = ({ name }: RowName): boolean => / \p{Ll}+$/u.test(name);
  return top !== undefined && isPhrase(top) && below.length > 1 && !below.some(isPhrase);
}

function countBeforeBlankLine(rows: Row[]): number {
  const gaps = [...rows.keys()].filter(
    (at) => (rows[at]?.line ?? 0) > (rows[at - 1]?.line ?? Infinity) + 1,
  );
  const [gap = 0] = gaps;
  // Two or three plain names are the first table of a seating plan.
  const isGroup =
    gap > 1 && rows.slice(0, gap).every(({ cells: [cell = ""] }) => PLAIN_NAME.test(cell));
  return gaps.length === 1 && gap <= MAX_TITLE_ROWS && gap * 2 < rows.length && !isGroup ? gap : 0;
}

/** How many of a block's first rows are titles. Without a header, they show by being unlike the rest. */
export function countTitleRows({ rows, header }: Block, names: RowName[][]): number {
  if (header) return countAbove(header, rows);
  if (hasForeignHeader(rows)) return 1;
  const areWide = rows.map((row, at) => widthOf(row) > 1 || (names[at]?.length ?? 0) > 1);
  if (most(areWide, Boolean)) return areWide.indexOf(true);
  return countBeforeBlankLine(rows) || Number(beginsWithPhrase(names.flat()));
}
