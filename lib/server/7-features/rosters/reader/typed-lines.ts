import { CHINESE_NAME } from "@/lib/server/1-runtime/tables/name-encodings";
import { widthOf, type Row } from "@/lib/server/1-runtime/tables/table";
import { most } from "./cells";
import { bareName, isFullName } from "./names";
import { isLabel, isRoleOrStatus } from "./non-pupils";

const MAX_TYPED_LENGTH = 300;
const EMAIL = /[\s,:–-]*[<(]?([^\s<>(),;]+@[^\s<>(),;]+)[>)]?/g;
/** What follows a comma or a dash, or stands in brackets, at the end of a line. */
const ASIDE = /(?:, ?| [-–] | ?\()([^,()]+)\)?$/;
/** A class or an id, before or after the name. A lone digit may tell two namesakes apart. */
const CODE = /(?:,? | [-–] | ?\()(\d{1,2}\p{L}\d?|\p{L}{0,3}\d{3,})\)?$|^(\p{L}{0,3}\d{4,}),? /u;

/** The line without the match, and what was matched, if `fits` agrees. */
function cut(
  line: string,
  pattern: RegExp,
  fits: (found: string, rest: string) => boolean,
): string[] {
  const [whole, ...groups] = pattern.exec(line) ?? [];
  const found = groups.find(Boolean)?.trim() ?? "";
  const rest = whole ? line.replace(pattern, "").trim() : "";
  return rest && fits(found, rest) ? [rest, found] : [line, ""];
}

function cellsOf(line: string, hasCodes: boolean): string[] {
  const emails = [...line.matchAll(EMAIL)].map(([, email = ""]) => email);
  const named = line.replace(EMAIL, "").replace(/^[\s,:–-]+|[,;]$|"/g, "");
  // Several emails are those of several pupils.
  const [text, email = ""] =
    emails.length > 0 ? [named, emails.length > 1 ? "" : emails[0]] : [line];
  const isWhole = (rest: string): boolean => isFullName(bareName(rest));
  const [person = "", role = ""] = cut(
    text,
    ASIDE,
    (found, rest) => isRoleOrStatus(found) && isWhole(rest),
  );
  const [name = "", code = ""] = cut(person, CODE, (_, rest) => hasCodes && isWhole(rest));
  return [name, email, role, code];
}

/** A mail program's list, "Ann Oak <ann@…>; Ben Yew <ben@…>", has a pupil in each cell. */
function oneAddressARow(rows: Row[]): Row[] {
  return rows.flatMap(({ line, cells }) => {
    const addresses = cells.filter(Boolean).flatMap((cell) => cell.split(/(?<=>), ?/));
    const isList = addresses.every((address) => /^[^<]+<[^@]+@[^>]+>$/.test(address));
    return isList ? addresses.map((address) => ({ line, cells: [address] })) : { line, cells };
  });
}

/** Text from a printed page keeps its columns apart by spaces: "Ann Oak   Ben Yew". */
export function withCommasForGaps(cell: string): string {
  const parts = cell.split(/ {2,}/);
  return parts.every((part) => isFullName(bareName(part)) && !part.includes(","))
    ? parts.join(", ")
    : cell;
}

/** Whole names that a line break, a plus or a dash keeps apart, or a space in Chinese, get semicolons. */
export function withPupilsApart(cell: string): string {
  const words = cell.trim().split(/\s+/);
  if (words.length > 2 && words.every((word) => CHINESE_NAME.test(word))) return words.join("; ");
  const parts = cell.trim().split(/\s*[\r\n]\s*| [+–-] /);
  const isPupil = (part: string): boolean =>
    isFullName(bareName(part)) &&
    !isRoleOrStatus(part) &&
    !isLabel(part) &&
    !/ \p{Ll}+$/u.test(part);
  return parts.every(isPupil) ? parts.join("; ") : cell;
}

/** A copied web page may have each person's role on the line below their name. */
function withRolesBeside(rows: Row[]): Row[] {
  const textOf = (at: number): string => rows[at]?.cells[0] ?? "";
  const isRole = (at: number): boolean =>
    isRoleOrStatus(textOf(at)) && isFullName(textOf(at - 1)) && !isRoleOrStatus(textOf(at - 1));
  const count = [...rows.keys()].filter(isRole).length;
  if (count < 2 || count * 5 < rows.length * 2) return rows;
  return rows.flatMap(({ line }, at) =>
    isRole(at) ? [] : { line, cells: [textOf(at), isRole(at + 1) ? textOf(at + 1) : ""] },
  );
}

/** In a list of one column, an email, a role or a class typed beside a name gets a column of its own. */
export function spreadTypedLines(table: Row[]): Row[] {
  const rows = oneAddressARow(table);
  if (rows.some((row) => widthOf(row) > 1)) return table;
  const paired = withRolesBeside(rows);
  if (paired !== rows) return paired;
  const spread = (hasCodes: boolean): Row[] =>
    rows.map(({ line, cells: [text = ""] }) => ({
      line,
      cells: text.length > MAX_TYPED_LENGTH ? [text] : cellsOf(text, hasCodes),
    }));
  // One line that ends so is a title: "Economics class 7B".
  const spreadRows = spread(most(spread(true), ({ cells }) => Boolean(cells[3])));
  const isUsed = (at: number): boolean => spreadRows.some(({ cells }) => cells[at]);
  const used = [0, 1, 2, 3].filter(isUsed);
  return spreadRows.map(({ line, cells }) => ({ line, cells: used.map((at) => cells[at] ?? "") }));
}
