import type { SchoolDetails } from "@/lib/contract/rosters";
import { plainWordsOfName, wordsOfName } from "./reader/names";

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

export function agreeOn(field: "schoolId" | "email", one: Person, other: Person): boolean {
  return one[field] !== null && one[field] === other[field];
}

/** By their ids if both have one, and else by their emails. */
export function areKnownToDiffer(one: Person, other: Person): boolean {
  const field = one.schoolId && other.schoolId ? "schoolId" : "email";
  return one[field] !== null && other[field] !== null && one[field] !== other[field];
}
