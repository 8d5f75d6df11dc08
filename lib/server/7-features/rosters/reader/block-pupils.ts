import {
  MAX_NAME_LENGTH,
  MAX_SCHOOL_ID_LENGTH,
  type RosterColumn,
  type RosterCorrections,
  type RosterEntry,
  type SchoolDetails,
} from "@/lib/contract/rosters";
import { MAX_SECTION_LENGTH } from "@/lib/contract/sections";
import { MAX_TEAM_NAME_LENGTH } from "@/lib/contract/team-rules";
import { emailSchema } from "@/lib/contract/users";
import type { Row } from "@/lib/server/1-runtime/tables/table";
import type { Block } from "./blocks";
import { cutTo, filledCells, most } from "./cells";
import { isSureHeader } from "./find-header";
import { headingOf } from "./headings";
import { isFullName, looksLikeName, tidy } from "./names";
import { admits, hasFormOfAddress, isLabel, namesPupil, objectionTo } from "./non-pupils";
import { namesOfRows, type RowName } from "./row-names";
import { countTitleRows } from "./title-rows";

const MAX_WORDS_A_NAME = 8;
/** A letter that was lost on saving, or that another encoding made a capital within a word. */
const GARBLED =
  /\ufffd|\?\p{L}|\p{L}\?|[ÃÅ][\u00a1-\u00bf‚„–Ÿœ‰]|\p{Ll}{2}[À-Þ]|\p{Ll}[À-Þ](?!\p{L})|(?<!\p{L})\p{Lu}[À-ÖØ-Þ]\p{Ll}{2}/u;
/** What stands for "none", and what a spreadsheet makes of a long number. */
const NO_VALUE =
  /^([^\p{L}1-9]*|n\/?a|none|null|tbd|no groups|keine gruppen|aucun groupe|no hay grupos|\d[.,]\d+e\+\d+)$/iu;

type Doubt = RosterEntry["doubt"];

export interface ListedPupil extends SchoolDetails {
  key: string;
  fullName: string;
  username: string | null;
  team: string | null;
  doubt: Doubt;
}

export const NO_DETAILS = {
  username: null,
  schoolId: null,
  schoolEmail: null,
  section: null,
  team: null,
};

function detailsIn(
  { cells }: Row,
  { columns }: Block,
): Omit<ListedPupil, "key" | "fullName" | "doubt"> {
  const cellAs = (role: RosterColumn, maxLength: number): string | null => {
    const cell = cells[columns.indexOf(role)] ?? "";
    return NO_VALUE.test(cell) ? null : cutTo(cell, maxLength);
  };
  return {
    username: cellAs("USERNAME", MAX_NAME_LENGTH),
    schoolId: cellAs("SCHOOL_ID", MAX_SCHOOL_ID_LENGTH)?.replace(/(?<=^\d+)[.,]0$/, "") ?? null,
    schoolEmail: emailSchema.safeParse(cells[columns.indexOf("SCHOOL_EMAIL")]).data ?? null,
    section: cellAs("SECTION", MAX_SECTION_LENGTH),
    team: cellAs("TEAM", MAX_TEAM_NAME_LENGTH),
  };
}

/** For each column of roles or statuses, what it has against a row. */
function objectionsOf({ columns, header, rows }: Block): ((row: Row) => Doubt)[] {
  return [...columns.keys()]
    .filter((at) => columns[at] === "STATUS")
    .map((at) => {
      const heading = headingOf(header?.cells[at] ?? "");
      // Where others are called students, a role that is not known is no pupil's.
      const listsRoles = heading !== "STATUS" && filledCells(rows, at).some(namesPupil);
      return ({ cells: { [at]: cell = "" } }) =>
        objectionTo(cell, heading) ?? (listsRoles && cell && !admits(cell) ? "NOT_A_PUPIL" : null);
    });
}

/** What is odd about a name, given its neighbours: a class may go by "Team 1" or "Group A". */
function oddnessAmong(names: string[]): (name: string) => Doubt {
  const isLettered = (name: string): boolean => /^\p{L}+ (\p{L}|\d+)$/u.test(name);
  const hasRealNames = !most(names, (name) => !looksLikeName(name) && !GARBLED.test(name));
  const hasFullNames = most(names, isFullName);
  const hasLetteredNames = most(names, isLettered);
  const addressesAll = most(names, hasFormOfAddress);
  return (name) => {
    if (GARBLED.test(name)) return "GARBLED";
    if (hasLetteredNames && isLettered(name)) return null;
    const isNote =
      isLabel(name) ||
      isSureHeader([name]) ||
      name.split(" ").length > MAX_WORDS_A_NAME ||
      (hasRealNames && !looksLikeName(name)) ||
      (hasFullNames && /^(max|min)\.?$/i.test(name));
    if (isNote) return "NOT_A_NAME";
    return hasFormOfAddress(name) && !addressesAll ? "NOT_A_PUPIL" : null;
  };
}

function isUsable({ name }: RowName): boolean {
  return /\p{L}/u.test(name) && name.length <= MAX_NAME_LENGTH;
}

/** Each of a block's rows gives pupils or a skipped line, so that none vanishes. */
export function pupilsOfBlock(
  block: Block,
  corrections: RosterCorrections,
): { pupils: ListedPupil[]; skippedLines: number[] } {
  const names = namesOfRows(block, corrections);
  const titleCount = countTitleRows(block, names);
  const objections = objectionsOf(block);
  const oddnessOf = oddnessAmong(
    names
      .slice(titleCount)
      .flat()
      .filter(isUsable)
      .map(({ name }) => name),
  );
  const counts = new Map<number, number>();
  const pupils = block.rows.flatMap((row, at) => {
    const found = names[at]?.filter(isUsable) ?? [];
    const objection = objections.map((of) => of(row)).find(Boolean);
    const ofRow = detailsIn(row, block);
    // Of all its details, only a team can be that of several pupils.
    const details = found.length === 1 ? ofRow : { ...NO_DETAILS, team: ofRow.team };
    return found.map(({ name, isUnclear }): ListedPupil => {
      const place = (counts.get(row.line) ?? 0) + 1;
      counts.set(row.line, place);
      const key = place > 1 ? `${row.line}.${place}` : `${row.line}`;
      const typed = tidy(corrections.renames?.[key] ?? "");
      const ofName =
        at < titleCount ? "NOT_A_NAME" : (oddnessOf(name) ?? (isUnclear ? "SEVERAL_NAMES" : null));
      const doubt = (typed ? null : ofName) ?? objection ?? null;
      return { key, fullName: typed || name, ...details, doubt };
    });
  });
  const isLost = (row: Row, at: number): boolean =>
    !counts.has(row.line) || (names[at] ?? []).some(({ name }) => name.length > MAX_NAME_LENGTH);
  return { pupils, skippedLines: block.rows.filter(isLost).map(({ line }) => line) };
}
