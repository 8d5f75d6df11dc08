import {
  MAX_NAME_LENGTH,
  MAX_PUPILS_A_ROSTER,
  MAX_ROSTER_BYTES,
  type RosterEntry,
} from "@/lib/contract/rosters";
import { FileRefusal, unreadable } from "@/lib/server/1-runtime/tables/findings";
import { readTable } from "@/lib/server/1-runtime/tables/read-table";
import { widthOf, type Row, type TableSubject } from "@/lib/server/1-runtime/tables/table";
import { SEPARATORS } from "@/lib/server/1-runtime/tables/text-table";
import { findNameColumns, most, type NameColumns } from "./name-columns";
import { roleOf } from "./name-headers";
import { inSpokenOrder, looksLikeName, tidy, wordsOfName } from "./names";

/** Room for titles, notes and rows that hold only a number. */
const MAX_ROWS = 10 * MAX_PUPILS_A_ROSTER;
const MAX_TITLE_ROWS = 3;

export interface ListedPupil {
  fullName: string;
  username: string | null;
  doubt: RosterEntry["doubt"];
}

export interface ReadRoster {
  pupils: ListedPupil[];
  skippedLines: number[];
  sheet: string | null;
}

/** A spreadsheet puts no space after a separating comma, and a person does after a family name. */
function separatesByComma(lines: string[]): boolean {
  const isHeader = (line: string): boolean => line.includes(",") && line.split(",").some(roleOf);
  return lines.some(isHeader) || most(lines.filter(Boolean), (line) => /,(?!\s)/.test(line));
}

const ROSTER_TABLE: TableSubject = {
  makesSense: (word) => /^\p{Lu}([\p{Ll}’ºª]+|[\p{Lu}’]+)$/u.test(word),
  separatorsIn: (lines) =>
    SEPARATORS.filter((separator) => separator !== "," || separatesByComma(lines)),
  isTypical: (cells) => cells.some(roleOf),
  maxUnpackedBytes: 10 * MAX_ROSTER_BYTES,
};

function tooMany(): FileRefusal {
  return new FileRefusal("too.large", "import.cause.pupils", { max: MAX_PUPILS_A_ROSTER });
}

/** Names that were typed on one line get a row each. */
function oneNameARow(rows: Row[]): Row[] {
  const [only] = rows;
  if (!only || rows.length > 1) return rows;
  const names = only.cells.flatMap((cell) => cell.split(",").map(tidy)).filter(Boolean);
  const isList = names.length > 2 && names.every(looksLikeName) && !names.some(roleOf);
  return isList ? names.map((name) => ({ line: only.line, cells: [name] })) : rows;
}

/** Without a header, a title shows by being narrower than the list, or by a blank line below it. */
function countTitleRows({ rows, hasHeader }: NameColumns): number {
  if (hasHeader) return 0;
  if (most(rows, (row) => widthOf(row) > 1)) return rows.findIndex((row) => widthOf(row) > 1);
  const gaps = [...rows.keys()].filter(
    (at) => (rows[at]?.line ?? 0) > (rows[at - 1]?.line ?? Infinity) + 1,
  );
  const [gap = 0] = gaps;
  return gaps.length === 1 && gap <= MAX_TITLE_ROWS && gap * 2 < rows.length ? gap : 0;
}

function nameIn({ cells }: Row, parts: number[]): string {
  const written = parts.map((at) => cells[at] ?? "").filter(Boolean);
  const name = written.length === 1 ? inSpokenOrder(written.join()) : written.join(" ");
  return /\p{L}/u.test(name) && name.length <= MAX_NAME_LENGTH ? name : "";
}

function listPupils(columns: NameColumns): ListedPupil[] {
  const { rows, parts, username: usernameAt = -1 } = columns;
  const titleCount = countTitleRows(columns);
  // A class may go by "Team 1" and "Team 2".
  const hasRealNames = most(rows, (row) => looksLikeName(nameIn(row, parts)));
  const seen = new Set<string>();
  return rows.flatMap((row, at): ListedPupil[] => {
    const fullName = nameIn(row, parts);
    if (!fullName) return [];
    const username = row.cells[usernameAt]?.slice(0, MAX_NAME_LENGTH) || null;
    const key = [...wordsOfName(fullName), username?.toLowerCase()].join(" ");
    const isOdd = at < titleCount || (hasRealNames && !looksLikeName(fullName));
    const doubt = isOdd ? "NOT_A_NAME" : seen.has(key) ? "DUPLICATE" : null;
    seen.add(key);
    return [{ fullName, username, doubt }];
  });
}

/** The pupils in a pasted list, a CSV file or a workbook, or a `FileRefusal`. */
export async function readRoster(upload: Buffer): Promise<ReadRoster> {
  const table = await readTable(upload, ROSTER_TABLE);
  const rows = oneNameARow(table.rows);
  if (rows.length > MAX_ROWS) throw tooMany();
  const columns = findNameColumns(
    rows.map(({ line, cells }) => ({ line, cells: cells.map(tidy) })),
  );
  const pupils = listPupils(columns);
  if (pupils.length === 0) throw unreadable("import.cause.no.names");
  if (pupils.filter(({ doubt }) => !doubt).length > MAX_PUPILS_A_ROSTER) throw tooMany();
  const skipped = columns.rows.filter((row) => !nameIn(row, columns.parts));
  return { pupils, skippedLines: skipped.map(({ line }) => line), sheet: table.sheet ?? null };
}
