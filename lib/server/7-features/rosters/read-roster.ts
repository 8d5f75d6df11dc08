import {
  MAX_NAME_LENGTH,
  MAX_PUPILS_A_ROSTER,
  MAX_ROSTER_BYTES,
  MAX_ROSTER_COLUMNS,
  type RosterCorrections,
  type RosterTable,
} from "@/lib/contract/rosters";
import { FileRefusal, unreadable } from "@/lib/server/1-runtime/tables/findings";
import { MAX_TOP_ROWS } from "@/lib/server/1-runtime/tables/limits";
import { readTable } from "@/lib/server/1-runtime/tables/read-table";
import type { Row, TableSubject } from "@/lib/server/1-runtime/tables/table";
import { SEPARATORS } from "@/lib/server/1-runtime/tables/text-table";
import { areKnownToDiffer, hasSameName, personOf, type Person } from "./person";
import { pupilsOfBlock, type ListedPupil } from "./reader/block-pupils";
import { findBlocks, type Block } from "./reader/blocks";
import { columnsOf, cutTo, most } from "./reader/cells";
import { isSureHeader } from "./reader/find-header";
import { headingOf, isOfNames } from "./reader/headings";
import { tidy } from "./reader/names";
import { stackedLists } from "./reader/side-by-side";
import { spreadTypedLines, withCommasForGaps, withPupilsApart } from "./reader/typed-lines";

/** Room for titles, notes, adults and rows that hold only a number. */
const MAX_ROWS = 10 * MAX_PUPILS_A_ROSTER;

export interface ReadRoster {
  pupils: ListedPupil[];
  skippedLines: number[];
  sheet: string | null;
  table: RosterTable;
}

/** A spreadsheet puts no space after a separating comma, and a person does after a family name. */
function separatesByComma(lines: string[]): boolean {
  const isHeader = (line: string): boolean => line.includes(",") && isSureHeader(line.split(","));
  const isData = (line: string): boolean => /,(?!\s|$)|^[^,]*, \d|^\d+, /.test(line);
  return lines.some(isHeader) || most(lines.filter(Boolean), isData);
}

const ROSTER_TABLE: TableSubject = {
  makesSense: (word) => /^\p{Lu}([\p{Ll}’ºª]+|[\p{Lu}’]+)$/u.test(word),
  holdsNames: true,
  separatorsIn: (lines) =>
    SEPARATORS.filter((separator) => separator !== "," || separatesByComma(lines)),
  isTypical: (cells) => cells.slice(0, MAX_ROSTER_COLUMNS).map(headingOf).some(isOfNames),
  maxUnpackedBytes: 10 * MAX_ROSTER_BYTES,
};

function tooMany(): FileRefusal {
  return new FileRefusal("too.large", "import.cause.pupils", { max: MAX_PUPILS_A_ROSTER });
}

/** A row with more cells than are read is names typed on one line, or else has nothing of use there. */
function tidyRows(rows: Row[]): Row[] {
  const [only] = rows;
  const isOneLine = only && rows.length === 1 && only.cells.length > MAX_ROSTER_COLUMNS;
  const split = isOneLine
    ? only.cells.filter(Boolean).map((cell) => ({ ...only, cells: [cell] }))
    : rows;
  if (split.length > MAX_ROWS) throw tooMany();
  return split.map(({ line, cells }) => ({
    line,
    cells: cells
      .slice(0, MAX_ROSTER_COLUMNS)
      .map((cell) => tidy(withPupilsApart(cells.length === 1 ? withCommasForGaps(cell) : cell))),
  }));
}

/** An id or an email that two names share is a placeholder, or a parent's, and tells nobody apart. */
function withOwnDetails(pupils: ListedPupil[]): ListedPupil[] {
  const people = pupils.map(personOf);
  const sure = people.filter((_, at) => !pupils[at]?.doubt);
  return pupils.map((pupil, at) => {
    const one = people[at] ?? personOf(pupil);
    const isShared = (field: "schoolId" | "email"): boolean =>
      one[field] !== null &&
      sure.some((other) => other[field] === one[field] && !hasSameName(one, other));
    return {
      ...pupil,
      schoolId: isShared("schoolId") ? null : pupil.schoolId,
      schoolEmail: isShared("email") ? null : pupil.schoolEmail,
    };
  });
}

/** Namesakes are two pupils if their ids, emails or usernames differ. */
function markDuplicates(pupils: ListedPupil[]): ListedPupil[] {
  const seen = new Map<string, Person[]>();
  return pupils.map((pupil) => {
    if (pupil.doubt) return pupil;
    const person = personOf(pupil);
    const key = `${person.plain.join(" ")} ${person.schoolId ? "" : pupil.username?.toLowerCase()}`;
    const earlier = seen.get(key) ?? [];
    const isRepeat = earlier.some(
      (other) => hasSameName(person, other) && !areKnownToDiffer(person, other),
    );
    if (isRepeat) return { ...pupil, doubt: "DUPLICATE" };
    seen.set(key, [...earlier, person]);
    return pupil;
  });
}

function tableOf({ header, rows, columns }: Block): RosterTable {
  const all = [...(header ? [header] : []), ...rows].sort((one, other) => one.line - other.line);
  const shown = columnsOf(all);
  const cellAt = ({ cells }: Row, at: number): string => cutTo(cells[at] ?? "", MAX_NAME_LENGTH);
  return {
    headerLine: header?.line ?? null,
    columns: shown.map((at) => columns[at] ?? "IGNORED"),
    rows: all
      .slice(0, MAX_TOP_ROWS)
      .map((row) => ({ line: row.line, cells: shown.map((at) => cellAt(row, at)) })),
  };
}

/** The pupils in a pasted list, a CSV file or a workbook, or a `FileRefusal`. */
export async function readRoster(
  upload: Buffer,
  corrections: RosterCorrections = {},
): Promise<ReadRoster> {
  const { rows, separator, sheet = null } = await readTable(upload, ROSTER_TABLE);
  const [first, ...later] = findBlocks(
    stackedLists(spreadTypedLines(tidyRows(rows))),
    separator,
    corrections,
  );
  const read = [first, ...later].map((block) => pupilsOfBlock(block, corrections));
  const listed = read.flatMap(({ pupils }) => pupils);
  if (listed.length > MAX_ROWS) throw tooMany();
  // A teacher who is half-way through correcting the columns still needs the table.
  const isGuessed = corrections.columns === undefined && corrections.headerLine === undefined;
  if (listed.length === 0 && isGuessed) throw unreadable("import.cause.no.names");
  const pupils = markDuplicates(withOwnDetails(listed));
  if (pupils.filter(({ doubt }) => !doubt).length > MAX_PUPILS_A_ROSTER) throw tooMany();
  const skippedLines = read.flatMap((block) => block.skippedLines);
  return { pupils, skippedLines, sheet, table: tableOf(first) };
}
