import { MAX_ROSTER_COLUMNS } from "@/lib/contract/rosters";
import { MAX_TOP_ROWS } from "@/lib/server/1-runtime/tables/limits";
import { plainWords } from "@/lib/server/1-runtime/tables/plain-words";
import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { filledCells, most } from "./cells";
import { headingOf, isOfNames, type Heading } from "./headings";
import { bareName, isFullName, looksLikeName } from "./names";
import { isLabel, isRoleOrStatus } from "./non-pupils";

/** Headings that are also somebody's surname or role. */
const AMBIGUOUS =
  /^(first|last|child|member|player|learner|pupil|student(in)?|participante?|eleve|etudiante?|alumn[oa]|estudiante|sch(u|ue)ler(in)?|teilnehmer(in)?|学生|生徒)( (a|e|in))?$/;

/** Unlike "Active" or "No", these stand in no pupil's row. */
const NEVER_DATA: (Heading | undefined)[] = [
  "SCHOOL_ID",
  "ID",
  "EMAIL",
  "SECTION",
  "GROUP",
  "ROLE",
];

function holdsEmail(cells: string[]): boolean {
  return cells.some((cell) => /\w@\w/.test(cell));
}

export function headingsOf({ cells }: Pick<Row, "cells">): (Heading | undefined)[] {
  return cells.slice(0, MAX_ROSTER_COLUMNS).map(headingOf);
}

/** A header wherever it stands: it heads names, and not merely by a word such as "Child". */
export function isSureHeader(cells: string[]): boolean {
  const headings = headingsOf({ cells });
  const ofNames = cells.filter((_, at) => isOfNames(headings[at]));
  const isTelling = (cell: string): boolean => !AMBIGUOUS.test(plainWords(cell).join(" "));
  const isBorneOut =
    headings.some((heading) => NEVER_DATA.includes(heading)) ||
    (headings.includes("FIRST") && headings.includes("LAST"));
  return !holdsEmail(cells) && ofNames.length > 0 && (isBorneOut || ofNames.some(isTelling));
}

/** Whether a row with one ambiguous heading is a pupil's: "Cara,Child" or "Ann Oak,Student". */
function isPupilsRow(row: Row, column: number, rows: Row[]): boolean {
  const others = rows.filter(({ cells }) => cells.join() !== row.cells.join());
  const above = others.filter(({ line }) => line < row.line);
  const cells = filledCells(others, column);
  const isName = (cell = ""): boolean => looksLikeName(bareName(cell));
  if (most(cells, isRoleOrStatus) || (cells.length === 0 && widthOf(row) > 1)) return true;
  if (most(cells, (cell) => isFullName(bareName(cell)))) return false;
  if (row.cells.filter(Boolean).length === 1)
    return filledCells(above, column).filter(isName).length > 1;
  return [column - 1, column + 1].some(
    (at) => isName(row.cells[at]) && most(filledCells(others, at), isName),
  );
}

/** As "Dan,Nom" does "Ann,Oak": it and its neighbours have a word of a name in each of several cells. */
function followsPupil(row: Row, rows: Row[]): boolean {
  const place = rows.indexOf(row);
  const [above, below = row] = [rows[place - 1], rows[place + 1]];
  const isHalf = (cell: string): boolean =>
    looksLikeName(cell) && !isFullName(cell) && !isLabel(cell);
  const halvesOf = ({ cells }: Row): string =>
    [...cells.keys()].filter((at) => isHalf(cells[at] ?? "")).join();
  return (
    above !== undefined &&
    halvesOf(row).includes(",") &&
    [above, below].every((other) => halvesOf(other) === halvesOf(row))
  );
}

function scoreOf(row: Row, rows: Row[]): number {
  const headings = headingsOf(row);
  const column = headings.findIndex(isOfNames);
  const count = headings.filter(Boolean).length;
  // The names may be headed in a language that is not known.
  if (column < 0) return row === rows[0] && headings.includes("EMAIL") ? 1 : 0;
  if (count === 1 && followsPupil(row, rows)) return 0;
  if (isSureHeader(row.cells)) return count;
  return holdsEmail(row.cells) || isPupilsRow(row, column, rows) ? 0 : 1;
}

/** The row that names most columns. A title such as "Pupils" stands above an equal one. */
export function findHeader(rows: Row[]): Row | undefined {
  const top = rows.slice(0, MAX_TOP_ROWS);
  const scores = top.map((row) => scoreOf(row, top));
  const best = Math.max(...scores);
  if (best === 0) return undefined;
  const first = scores.indexOf(best);
  const next = top[first + 1];
  const isTitle = next && scores[first + 1] === best && isSureHeader(next.cells);
  return isTitle ? next : top[first];
}
