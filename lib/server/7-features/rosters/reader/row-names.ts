import type { RosterColumn, RosterCorrections } from "@/lib/contract/rosters";
import type { Row } from "@/lib/server/1-runtime/tables/table";
import type { Block } from "./blocks";
import { most } from "./cells";
import { bareName, commaParts, EAST_ASIAN, inSpokenOrder, isFullName } from "./names";
import { isLabel, objectionTo } from "./non-pupils";

/** What never stands within one name. */
const BETWEEN_PUPILS = / ?[;、，] ?|,? (?=\d{1,3}[.)] \p{L})/u;
/** As in "Group 1: Ann Oak, Ben Yew". */
const GROUP_LABEL = /^[^,:]{1,30}: (?=[^,]+,)/;
/** A suffix stays with the name before it. */
const COMMA = /, ?(?! ?[js]r\b| ?i[iv]+\b)/i;
/** "Pupil 1, Pupil 2" */
const NUMBERED_NAMES = /^(\p{L}+) \d+(, ?\1 \d+)+$/u;
/** It says "Last, First", or is Spanish, where both parts often have two words. */
const INVERTING_HEADING = /last|surname|nachname|prénom|apellido|nombre|alumn|estudiante/i;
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

/** "José Ortega y Gasset" is one pupil, so "and" needs whole names beside it, or a list before it. */
function splitAtAnd(text: string): string[] {
  const listed = text.split(AND).join(", ");
  if (listed === text) return [text];
  const endsList = commaParts(text).length > 1 && !text.includes(" y ");
  const names = listed.split(COMMA).map(bareName);
  return endsList || names.every(isFullName) ? names : [text];
}

/** The texts in a cell that are each one pupil, but for their commas. */
function splitCell(cell: string): string[] {
  return cell
    .replace(GROUP_LABEL, (label) => (objectionTo(label) ? label : ""))
    .split(BETWEEN_PUPILS)
    .map(bareName)
    .flatMap((text) => (NUMBERED_NAMES.test(text) ? text.split(COMMA) : splitAtAnd(text)));
}

function readCommas(texts: string[], heading: string): Commas {
  const lines = texts.map(commaParts);
  const isInverted = (parts: string[]): boolean =>
    parts.length === 2 && (!parts.every(isFullName) || /^\p{Ll}.* \p{Lu}/u.test(parts[0] ?? ""));
  return {
    list: lines.some((parts) => parts.length > 2 && most(parts, isFullName)),
    invert: lines.some(isInverted) || INVERTING_HEADING.test(heading),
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
  return list ? undefined : false;
}

/** The names in each of a block's rows, in spoken order. */
export function namesOfRows(
  block: Block,
  { columns, severalInALine }: RosterCorrections,
): RowName[][] {
  const { rows, header } = block;
  if (block.columns.some((role) => role === "FIRST_NAME" || role === "LAST_NAME"))
    return rows.map((row) => [{ name: joinedName(row, block), isUnclear: false }]);
  const isLabelled = rows.slice(0, 1).every((row) => cellsAs("NAME", row, block).every(isLabel));
  // Unless somebody has said so, two columns of names may as well be surnames and given names.
  const keepsApart = severalInALine ?? (Boolean(header ?? columns) || isLabelled);
  const texts = rows.map((row) => {
    const cells = cellsAs("NAME", row, block);
    const apart =
      keepsApart || cells.some((cell) => cell.includes(",")) ? cells : [cells.join(", ")];
    return severalInALine === false ? apart : apart.flatMap(splitCell);
  });
  const commas = readCommas(texts.flat(), header ? cellsAs("NAME", header, block).join() : "");
  const namesIn = (text: string): RowName[] => {
    const parts = commaParts(text);
    const mayBeSeveral = parts.length > 2 || (parts.length === 2 && parts.some(isFullName));
    const several = mayBeSeveral && (severalInALine ?? isSeveral(parts, commas));
    if (several === undefined) return [{ name: text, isUnclear: true }];
    const names = several ? text.split(COMMA).map(bareName) : [text];
    return names.map((name) => ({ name: inSpokenOrder(name), isUnclear: false }));
  };
  return texts.map((ofRow) => ofRow.flatMap(namesIn));
}
