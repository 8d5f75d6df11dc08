import type { RosterColumn, RosterCorrections } from "@/lib/contract/rosters";
import type { Row } from "@/lib/server/1-runtime/tables/table";
import type { Block } from "./blocks";
import { most } from "./cells";
import { bareName, commaParts, EAST_ASIAN, inSpokenOrder, isFullName } from "./names";

/** What never stands within one name. */
const BETWEEN_PUPILS = / ?[;、，] ?/;
const AND = /,? (?:and|und|et|y|&|\/) /;

export interface RowName {
  name: string;
  /** It may be the names of several pupils, and is left as written. */
  isUnclear: boolean;
}

/** What the commas in a whole list say about those in one line. */
interface Commas {
  /** Some line is plainly several pupils. */
  list: boolean;
  /** They are plainly those of "Last, First". */
  invert: boolean;
  isOnlyLine: boolean;
}

function cellsAs(role: RosterColumn, { cells }: Row, { columns }: Block): string[] {
  return columns.flatMap((held, at) => (held === role && cells[at] ? bareName(cells[at]) : []));
}

function joinedName(row: Row, block: Block): string {
  const roles: RosterColumn[] = ["FIRST_NAME", "NAME", "LAST_NAME"];
  const spoken = roles.flatMap((role) => cellsAs(role, row, block));
  if (spoken.length === 1) return inSpokenOrder(spoken.join());
  const written = row.cells.map(bareName).filter((cell) => spoken.includes(cell));
  const isEastAsian = EAST_ASIAN.test(spoken.join(""));
  return (isEastAsian ? written : spoken).join(" ").replace(/, ?/g, " ");
}

/** The texts of a row that are each one pupil, but for their commas. */
function textsOf(row: Row, block: Block, keepsApart: boolean): string[] {
  const cells = cellsAs("NAME", row, block);
  const texts = keepsApart || cells.some((cell) => cell.includes(",")) ? cells : [cells.join(", ")];
  return texts
    .flatMap((text) => text.split(BETWEEN_PUPILS))
    .map((text) => {
      const listed = text.split(AND).join(", ");
      // "José Ortega y Gasset" is one pupil.
      const isList =
        listed !== text &&
        (commaParts(listed).every(isFullName) ||
          (commaParts(text).length > 1 && !/ y /.test(text)));
      return isList ? commaParts(listed) : text;
    })
    .flat();
}

function readCommas(texts: string[], hasHeader: boolean): Commas {
  const lines = texts.map(commaParts);
  const isInverted = (parts: string[]): boolean =>
    parts.length === 2 && (!parts.every(isFullName) || /^\p{Ll}.* \p{Lu}/u.test(parts[0] ?? ""));
  return {
    list: lines.some((parts) => parts.length > 2 && most(parts, isFullName)),
    invert: lines.some(isInverted) || (hasHeader && most(lines, ({ length }) => length > 1)),
    isOnlyLine: lines.length === 1,
  };
}

/** Undefined where only the teacher can tell. */
function isSeveral(parts: string[], { list, invert, isOnlyLine }: Commas): boolean | undefined {
  if (parts.length > 2) {
    if (list || isOnlyLine) return true;
    return invert && parts.length === 3 ? false : undefined;
  }
  if (parts.every(isFullName)) return list || (invert ? false : undefined);
  return list && parts.some(isFullName) ? undefined : false;
}

/** The names in each of a block's rows, in spoken order. */
export function namesOfRows(
  block: Block,
  { columns, severalInALine }: RosterCorrections,
): RowName[][] {
  const { rows, header } = block;
  if (block.columns.some((role) => role === "FIRST_NAME" || role === "LAST_NAME"))
    return rows.map((row) => [{ name: joinedName(row, block), isUnclear: false }]);
  // Unless somebody has said so, two columns of names may as well be surnames and given names.
  const keepsApart = severalInALine ?? Boolean(header ?? columns);
  const texts = rows.map((row) => textsOf(row, block, keepsApart));
  const commas = readCommas(texts.flat(), Boolean(header));
  const namesIn = (text: string): RowName[] => {
    const parts = commaParts(text);
    const several = parts.length > 1 && (severalInALine ?? isSeveral(parts, commas));
    if (several === undefined) return [{ name: text, isUnclear: true }];
    // A suffix stays with the name before it, and a part that is no name is still shown.
    const names = several ? text.split(/, ?(?! ?[js]r\b| ?i[iv]+\b)/i).map(bareName) : [text];
    return names.map((name) => ({ name: inSpokenOrder(name), isUnclear: false }));
  };
  return texts.map((ofRow) => ofRow.flatMap(namesIn));
}
