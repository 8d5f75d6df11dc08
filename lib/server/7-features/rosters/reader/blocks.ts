import type { RosterColumn, RosterCorrections } from "@/lib/contract/rosters";
import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { columnsOf, most } from "./cells";
import { detailColumns, nameColumns, statusColumns, type Assigned } from "./columns-by-content";
import { headedDetails, headedNames } from "./columns-by-header";
import { findHeader, headingsOf, isSureHeader } from "./find-header";
import { headsTeams, isOfNames } from "./headings";

/** More than a roster holds. */
const ROWS_TO_GUESS_BY = 250;
/** A further header than these is a row like any other. */
const MAX_LATER_HEADERS = 50;

/** Rows that are read alike. A file has several if a later header orders its columns otherwise. */
export interface Block {
  header: Row | undefined;
  /** Those of the first block include any above its header. */
  rows: Row[];
  columns: RosterColumn[];
}

type Part = Omit<Block, "columns">;

function guessColumns(header: Row | undefined, rows: Row[]): RosterColumn[] {
  // A lone "Pupils" above several columns is their title.
  const heads = header && (widthOf(header) > 1 || !most(rows, (row) => widthOf(row) > 1));
  const headings = heads ? headingsOf(header) : [];
  const names = heads ? headedNames(header, rows) : [];
  const assigned: Assigned = [...names, ...(heads ? headedDetails(header, rows) : [])];
  const all = columnsOf(header ? [header, ...rows] : rows);
  const free = (): number[] =>
    all.filter((at) => !headings[at] && !assigned.some(([taken]) => taken === at));
  if (all.length > 1) assigned.push(...statusColumns(rows, free()));
  // Under a heading that is not known, an email may be a parent's.
  if (!heads && all.length > 1) assigned.push(...detailColumns(rows, free()));
  if (names.length === 0) {
    const headedSo = all.filter((at) => isOfNames(headings[at]));
    assigned.push(...nameColumns(rows, [...free(), ...headedSo], assigned.length > 0));
  }
  // "Team, Member 1, Member 2" is not taken for a header, and so is the first row.
  const top = header ?? rows[0];
  const team = free().find((at) => headsTeams(top?.cells[at]));
  if (team !== undefined) assigned.push([team, "TEAM"]);
  return all.map((at) => assigned.find(([column]) => column === at)?.[1] ?? "IGNORED");
}

/** "Oak, Ann" without quotes takes two cells, and pushes the others past the header's end. */
function withWholeNames(header: Row, rows: Row[]): Row[] {
  const headings = headingsOf(header);
  const at = headings.findIndex((heading) => heading === "NAME" || heading === "FULL");
  if (at < 0 || widthOf(header) < 2 || headings.includes("FIRST")) return rows;
  return rows.map((row) => {
    const { line, cells } = row;
    const [last = "", first = ""] = cells.slice(at);
    const isCut = cells.length === header.cells.length + 1 && /^\p{Lu}[\p{L} .'’-]+$/u.test(first);
    const isSuffix = /^(jr|sr)\.?$/i.test(first);
    return isCut && (isSuffix || !/[ ,]/.test(last) || widthOf(row) === cells.length)
      ? { line, cells: cells.toSpliced(at, 2, `${last}, ${first}`) }
      : row;
  });
}

/** The file's rows under their headers, with what the teacher chose or else what is guessed. */
export function findBlocks(
  rows: Row[],
  separator: string | null,
  { headerLine, columns }: RosterCorrections,
): [Block, ...Block[]] {
  const first =
    headerLine === undefined ? findHeader(rows) : rows.find(({ line }) => line === headerLine);
  const textOf = ({ cells }: Row): string => cells.join("\t").trimEnd();
  const top: Part = { header: first, rows: [] };
  const later: Part[] = [];
  for (const row of rows) {
    const { header, rows: read } = later.at(-1) ?? top;
    // A printed list repeats its header on each page.
    if (header && textOf(row) === textOf(header)) continue;
    const isBelow = header && row.line > header.line && later.length < MAX_LATER_HEADERS;
    const namesSeveral = isBelow && headingsOf(row).filter(Boolean).length > 1;
    if (namesSeveral && isSureHeader(row.cells)) later.push({ header: row, rows: [] });
    else read.push(row);
  }
  const toBlock = ({ header, rows: read }: Part, chosen?: RosterColumn[]): Block => {
    const whole = header && separator === "," ? withWholeNames(header, read) : read;
    const below = whole.filter(({ line }) => line > (header?.line ?? 0));
    const guess = (): RosterColumn[] =>
      guessColumns(header, (below.length > 0 ? below : whole).slice(0, ROWS_TO_GUESS_BY));
    return { header, rows: whole, columns: chosen ?? guess() };
  };
  return [toBlock(top, columns), ...later.map((part) => toBlock(part))];
}
