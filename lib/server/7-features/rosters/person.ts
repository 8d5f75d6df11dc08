import type { SchoolDetails } from "@/lib/contract/rosters";
import { EAST_ASIAN, plainWordsOfName, wordsOfName } from "./reader/names";

/** What tells one pupil from another, in a form that can be compared. */
export interface Person {
  words: string[];
  /** `words` without accents. */
  plain: string[];
  schoolId: string | null;
  email: string | null;
}

export function personOf(pupil: { fullName: string } & Omit<SchoolDetails, "section">): Person {
  return {
    words: wordsOfName(pupil.fullName),
    plain: plainWordsOfName(pupil.fullName),
    // A spreadsheet drops leading zeros.
    schoolId: pupil.schoolId?.toLowerCase().replace(/^0+/, "") || null,
    email: pupil.schoolEmail?.toLowerCase() ?? null,
  };
}

/** A word may lack its accents, but not have others: Hùng and Hưng are two names. */
export function hasSameName(one: Person, other: Person): boolean {
  return (
    one.words.length === other.words.length &&
    one.words.every(
      (word, at) =>
        word === other.words[at] || word === other.plain[at] || one.plain[at] === other.words[at],
    )
  );
}

/** More than a given name, with or without an initial or a number. */
export function hasWholeName({ plain }: Person): boolean {
  return (
    EAST_ASIAN.test(plain.join("")) || plain.filter((word) => /\p{L}{2}/u.test(word)).length > 1
  );
}

/** All the words of one name are in the other, as when a middle name is added. */
export function isPartOfName({ plain: one }: Person, { plain: other }: Person): boolean {
  const [short, long] = one.length < other.length ? [one, other] : [other, one];
  return short.every((word) => long.includes(word));
}

export function hasNewSurname({ plain: one }: Person, { plain: other }: Person): boolean {
  return one.length === 2 && other.length === 2 && one[0] === other[0];
}

/** Such an id may only count the rows of one list. */
export function hasSeatNumber({ schoolId }: Person): boolean {
  return /^\d{1,2}$/.test(schoolId ?? "");
}

export function agreeOn(field: "schoolId" | "email", one: Person, other: Person): boolean {
  return one[field] !== null && one[field] === other[field];
}

/** By their ids if both have one, and else by their emails. */
export function areKnownToDiffer(one: Person, other: Person): boolean {
  if (hasSeatNumber(one) && agreeOn("email", one, other)) return false;
  const field = one.schoolId && other.schoolId ? "schoolId" : "email";
  return one[field] !== null && other[field] !== null && one[field] !== other[field];
}
