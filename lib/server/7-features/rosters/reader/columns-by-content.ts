import type { RosterColumn } from "@/lib/contract/rosters";
import type { Row } from "@/lib/server/1-runtime/tables/table";
import { filledCells, most, sharesWords, varietyOf } from "./cells";
import { bareName, isFullName, isInCapitals, looksLikeName } from "./names";
import { admits, hasFormOfAddress, isLabel, isRoleOrStatus } from "./non-pupils";

export type Assigned = [column: number, role: RosterColumn][];

/** A sex, a mark or a tick. */
const SHORT_ANSWER =
  /^([a-z][+-]?|(fe)?male|boy|girl|(männ|weib)lich|(masculin|f[eé]m[ei]nin)o?|hombre|mujer|fille|garçon|男|女|yes|no|ja|nein|sí|oui|non|(pr[eé]s|abs|aus)ente?|(an|ab)wesend)$/i;
const MAX_NAME_PARTS = 3;

const DETAILS: [RosterColumn, (cells: string[]) => boolean][] = [
  ["SCHOOL_EMAIL", (cells) => most(cells, (cell) => /^\S+@\S+$/.test(cell))],
  ["SECTION", (cells) => most(cells, (cell) => /^\d{1,2}[ º°]?\p{L}\d?$/u.test(cell))],
  // Shorter numbers may be years or marks, and longer ones telephones.
  [
    "SCHOOL_ID",
    (cells) =>
      varietyOf(cells) > 1 / 2 &&
      cells.every((cell) => /^(\p{Lu}{1,3}\d{3}|\d{5})\d{0,4}$/u.test(cell)),
  ],
];

/** Of the `free` columns, those of roles or statuses. */
export function statusColumns(rows: Row[], free: number[]): Assigned {
  return free
    .filter((at) => {
      const cells = filledCells(rows, at);
      // A column that marks only the teacher is mostly empty.
      const isMark = cells.length * 2 <= rows.length;
      return most(cells, isRoleOrStatus) && (isMark || cells.some(admits));
    })
    .map((at) => [at, "STATUS"]);
}

/** Of the `free` columns, the first each of emails, classes and ids. */
export function detailColumns(rows: Row[], free: number[]): Assigned {
  return DETAILS.flatMap(([role, fits]): Assigned => {
    const column = free.find((at) => fits(filledCells(rows, at)));
    return column === undefined ? [] : [[column, role]];
  });
}

function namesIn(rows: Row[], column: number): string[] {
  return filledCells(rows, column).map(bareName);
}

export function isDense(rows: Row[], column: number): boolean {
  return filledCells(rows, column).length * 2 >= rows.length;
}

/** Whether a column holds further pupils, as in a seating plan, and not parents or teachers. */
export function holdsMorePupils(rows: Row[], first: number, column: number): boolean {
  const names = namesIn(rows, column).filter((name) => !/\d/.test(name) && !isLabel(name));
  const isPupil = (name: string): boolean =>
    isFullName(name) && !/ \p{Ll}+$/u.test(name) && !hasFormOfAddress(name);
  return (
    most(names, isPupil) &&
    names.every((name) => isFullName(name)) &&
    varietyOf(names) > 3 / 4 &&
    !sharesWords(rows, first, column)
  );
}

/** `first` and the columns straight after it that hold further parts of the same names. */
function partsFrom(rows: Row[], first: number, named: number[]): number[] {
  const parts = [first];
  for (let at = first + 1; named.includes(at); at++) {
    const variety = varietyOf(namesIn(rows, at));
    const both = rows.filter(({ cells }) => cells[at]);
    // Half a name needs the next column, where a whole one may be followed by a town or a house.
    const isNeeded = at === first + 1 && !most(namesIn(both, first), isFullName);
    const fits = isNeeded ? variety > 1 / 3 : variety > 1 / 2 && isDense(rows, at);
    if (
      !fits ||
      most(namesIn(rows, at), hasFormOfAddress) ||
      parts.some((part) => sharesWords(rows, part, at))
    )
      break;
    parts.push(at);
  }
  return parts;
}

function rolesOfParts(rows: Row[], parts: number[]): Assigned {
  const [first = 0, second = 0] = parts;
  if (parts.length === 1 || parts.length > MAX_NAME_PARTS) return parts.map((at) => [at, "NAME"]);
  const both = rows.filter(({ cells }) => cells[second]);
  const are = (at: number, holds: (name: string) => boolean): boolean =>
    most(namesIn(both, at), holds);
  // Two surnames, or one in capitals.
  const hasSurnameFirst =
    are(first, isFullName) || (are(first, isInCapitals) && !are(second, isInCapitals));
  const surname = hasSurnameFirst ? first : parts.at(-1);
  return parts.map((at) => [at, at === surname ? "LAST_NAME" : "FIRST_NAME"]);
}

/** Of the `free` columns, the first of names, and those that go with it. */
export function nameColumns(rows: Row[], free: number[], hasDetails: boolean): Assigned {
  const where = (columns: number[], holds: (name: string) => boolean): number[] =>
    columns.filter((at) => most(namesIn(rows, at), holds));
  const wordy = where(free, (name) => looksLikeName(name) && !SHORT_ANSWER.test(name));
  // Beside names with capitals, words without are usernames or notes.
  const capitalised = where(wordy, (name) => name !== name.toLowerCase());
  const named = capitalised.length > 0 ? capitalised : wordy;
  const isVaried = (at: number): boolean =>
    isDense(rows, at) && varietyOf(namesIn(rows, at)) > 1 / 3;
  const [start] = [
    ...named.filter(isVaried),
    ...where(free, (name) => /^\p{L}[^@]*$/u.test(name)).filter(isVaried),
    // Any text at all gives a preview, in which the columns can be corrected.
    ...free.filter((at) => namesIn(rows, at).some((name) => /^[^@]*\p{L}[^@]*$/u.test(name))),
  ];
  if (start === undefined) return [];
  // A team's name may stand before its members.
  const isTeam =
    !most(namesIn(rows, start), isFullName) &&
    [start + 1, start + 2].every((at) => holdsMorePupils(rows, at - 1, at));
  const first = isTeam ? start + 1 : start;
  const names = namesIn(rows, first);
  const isList = !hasDetails && most(names, isFullName) && varietyOf(names) > 3 / 4;
  const beside = named.filter((at) => at > first && isList && holdsMorePupils(rows, first, at));
  if (rows.length === 1 && named.length > 2 && !hasDetails) return named.map((at) => [at, "NAME"]);
  if (beside.length > 0) return [first, ...beside].map((at) => [at, "NAME"]);
  const isWhole = !named.includes(first) || most(names, (name) => name.includes(","));
  return rolesOfParts(rows, isWhole ? [first] : partsFrom(rows, first, named));
}
