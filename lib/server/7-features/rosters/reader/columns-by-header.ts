import type { RosterColumn } from "@/lib/contract/rosters";
import type { Row } from "@/lib/server/1-runtime/tables/table";
import { filledCells, most, sharesWords, varietyOf } from "./cells";
import { holdsMorePupils, isDense, type Assigned } from "./columns-by-content";
import { headingsOf } from "./find-header";
import { speaksOfPupils, type Heading } from "./headings";
import { isFullName } from "./names";

const as = (role: RosterColumn, columns: number[]): Assigned => columns.map((at) => [at, role]);

/**
 * The columns with these headings that hold anything, those of the first heading first. On a
 * parent's form "Name" is the parent's, so a heading that speaks of the pupil goes before a bare one.
 */
function headed(header: Row, rows: Row[], ...wanted: Heading[]): number[] {
  const headings = headingsOf(header);
  const isBare = (at: number): number => Number(!speaksOfPupils(header.cells[at] ?? ""));
  return wanted.flatMap((heading) =>
    [...headings.keys()]
      .filter((at) => headings[at] === heading && filledCells(rows, at).length > 0)
      .sort((a, b) => isBare(a) - isBare(b)),
  );
}

export function headedNames(header: Row, rows: Row[]): Assigned {
  // A column headed "Student" may hold their numbers.
  const all = (...headings: Heading[]): number[] =>
    headed(header, rows, ...headings).filter((at) =>
      most(
        filledCells(rows, at),
        (cell) => /\p{L}/u.test(cell) && !/^\p{L}{0,3}-?\d+$/u.test(cell),
      ),
    );
  const one = (...headings: Heading[]): number[] => all(...headings).slice(0, 1);
  const split = (given: number[], family: number[]): Assigned =>
    given.length > 0 && family.length > 0
      ? [
          ...as("FIRST_NAME", [...given, ...one("MIDDLE")]),
          ...as("LAST_NAME", [...family, ...one("SUFFIX")]),
        ]
      : [];
  const first = one("FIRST");
  // Only Spanish has a second column of surnames. In other files that is a parent's.
  const last = all("LAST").filter((at, n) =>
    // "Nom d'usage" is filled in for a few, beside a "Nom" for all.
    n === 0
      ? all("NAME").length === 0 || isDense(rows, at)
      : /apellido/i.test(header.cells[at] ?? ""),
  );
  const parts = [...first, ...last];
  const half = one("NAME").filter((at) => !parts.some((part) => sharesWords(rows, part, at)));
  const [whole, ...more] = all("NAME", "FULL", "LONG_NAME");
  const beside = more.filter(
    (at) => header.cells[at] === header.cells[whole ?? 0] && holdsMorePupils(rows, whole ?? 0, at),
  );
  const child = all("NAME", "FULL").find(
    (at) =>
      speaksOfPupils(header.cells[at] ?? "") &&
      most(filledCells(rows, at), isFullName) &&
      first.some(
        (given) => !speaksOfPupils(header.cells[given] ?? "") && !sharesWords(rows, given, at),
      ) &&
      last.length > 0,
  );
  const choices = [
    as("NAME", child === undefined ? [] : [child]),
    split(first, last),
    split(first, one("LONG_NAME")),
    as("NAME", parts.length > 0 ? one("FULL") : one("LONG_NAME")),
    split(first, half),
    split(half, last),
    as("NAME", whole === undefined ? [] : [whole, ...beside]),
    as("NAME", first),
    as("LAST_NAME", last),
  ];
  return choices.find(({ length }) => length > 0) ?? [];
}

export function headedDetails(header: Row, rows: Row[]): Assigned {
  const one = (headings: Heading[], fits: (cells: string[]) => boolean = () => true): number[] =>
    headed(header, rows, ...headings)
      .filter((at) => fits(filledCells(rows, at)))
      .slice(0, 1);
  // "School ID" may be the school's own, and "No." mostly counts the rows.
  const ids = [
    ...one(["SCHOOL_ID", "ID"], (cells) => varietyOf(cells) >= 1 / 2),
    ...one(["NUMBER"], (cells) => varietyOf(cells) === 1 && most(cells, (id) => /\d{4}/.test(id))),
  ];
  const hasLetters = (cells: string[]): boolean => most(cells, (cell) => /\p{L}/u.test(cell));
  return [
    ...as("USERNAME", one(["USERNAME"], hasLetters)),
    ...as("SCHOOL_ID", ids.slice(0, 1)),
    ...as("SCHOOL_EMAIL", one(["EMAIL"])),
    ...as("SECTION", one(["SECTION", "GROUP"])),
    ...as("STATUS", headed(header, rows, "ROLE", "STATUS", "IS_ACTIVE", "HAS_LEFT")),
  ];
}
