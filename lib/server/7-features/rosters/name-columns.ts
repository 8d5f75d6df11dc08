import { MAX_TOP_ROWS } from "@/lib/server/1-runtime/tables/limits";
import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { roleOf, type NameRole } from "./name-headers";
import { looksLikeName } from "./names";

const MAX_COLUMNS = 100;
const SEX = /^([mfwdhx]|male|female|boy|girl)$/i;

export interface NameColumns {
  /** The rows below the header. */
  rows: Row[];
  /** The columns that make up a name, in spoken order. */
  parts: number[];
  username?: number;
  hasHeader: boolean;
}

export function most<Item>(items: Item[], holds: (item: Item) => boolean): boolean {
  return items.filter(holds).length * 2 > items.length;
}

function filledCells(rows: Row[], column: number): string[] {
  return rows.map(({ cells }) => cells[column] ?? "").filter(Boolean);
}

function rolesOf({ cells }: Row): (NameRole | undefined)[] {
  return cells.slice(0, MAX_COLUMNS).map(roleOf);
}

/** The row that names most columns. A title such as "Pupils" stands above an equal one. */
function findHeader(rows: Row[]): Row | undefined {
  const top = rows.slice(0, MAX_TOP_ROWS);
  const scores = top.map((row) => rolesOf(row).filter(Boolean).length);
  const best = Math.max(...scores);
  if (best === 0) return undefined;
  const first = scores.indexOf(best);
  return top[scores[first + 1] === best ? first + 1 : first];
}

function byHeader(header: Row, all: Row[]): NameColumns {
  const roles = rolesOf(header);
  // A printed list repeats its header on each page.
  const rows = all.filter(
    (row) => row.line > header.line && row.cells.join() !== header.cells.join(),
  );
  // A column headed "Student" may hold their numbers.
  const columnsOf = (role: NameRole): number[] =>
    [...roles.keys()].filter(
      (at) => roles[at] === role && most(filledCells(rows, at), (cell) => /\p{L}/u.test(cell)),
    );
  const [first, last, name] = [columnsOf("FIRST"), columnsOf("LAST"), columnsOf("NAME")];
  const whole = [...name, ...columnsOf("FULL")];
  const choices = [
    [first.slice(0, 1), last],
    [columnsOf("FULL").slice(0, first.length + last.length > 0 ? 1 : 0)],
    [first.slice(0, 1), name.slice(0, 1)],
    [name.slice(0, 1), last],
    [whole.slice(0, 1)],
    [first.slice(0, 1)],
    [last],
  ];
  const parts = choices.find((choice) => choice.every(({ length }) => length > 0))?.flat() ?? [];
  return { rows, parts, username: columnsOf("USERNAME")[0], hasHeader: true };
}

/** The first column of names, and the next one too if each holds half of a name. */
function byContent(rows: Row[]): NameColumns {
  const width = Math.min(MAX_COLUMNS, Math.max(...rows.map(widthOf)));
  const varied = [...Array(width).keys()].filter((at) => {
    const cells = filledCells(rows, at);
    // A class or a sex is the same in many rows.
    return (
      cells.length * 2 >= rows.length &&
      new Set(cells).size * 3 > cells.length &&
      !most(cells, (cell) => SEX.test(cell))
    );
  });
  const where = (holds: (cell: string) => boolean): number[] =>
    varied.filter((at) => most(filledCells(rows, at), holds));
  const named = where(looksLikeName);
  const [column] = [...named, ...where((cell) => /^\p{L}[^@]*$/u.test(cell))];
  if (column === undefined) return { rows, parts: [], hasHeader: false };
  const isHalf =
    named.includes(column + 1) && !most(filledCells(rows, column), (cell) => /[ ,]/.test(cell));
  return { rows, parts: isHalf ? [column, column + 1] : [column], hasHeader: false };
}

export function findNameColumns(rows: Row[]): NameColumns {
  const header = findHeader(rows);
  if (!header) return byContent(rows);
  const headed = byHeader(header, rows);
  // A lone "Pupils" above several columns is their title.
  const isTitle = widthOf(header) === 1 && most(headed.rows, (row) => widthOf(row) > 1);
  return isTitle || (headed.parts.length === 0 && headed.rows.length > 0)
    ? { ...byContent(headed.rows), username: headed.username }
    : headed;
}
