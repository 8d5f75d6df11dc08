import { agreeOn, areKnownToDiffer, hasSameName, personOf, type Person } from "./person";
import type { ListedPupil } from "./reader/block-pupils";

const MAX_SIMILAR = 10;

interface KnownPupil {
  id: string;
  fullName: string;
  schoolId: string | null;
  schoolEmail: string | null;
  plays: boolean;
}

export interface Recognition<Account> {
  account?: Account;
  /** Others that only the teacher can tell from this pupil's. */
  similar: Account[];
  doubt: ListedPupil["doubt"];
}

type Listed = ListedPupil & { person: Person };
type Known<Account = KnownPupil> = { account: Account; person: Person };
type Clue = (row: Listed, known: Known) => boolean;

function countSharedWords(one: Person, other: Person): number {
  return one.plain.filter((word) => other.plain.includes(word)).length;
}

/** A name may change in part. Each class has a number 7, so such an id needs more of the name. */
const hasSameId: Clue = ({ person: one }, { person: other }) =>
  agreeOn("schoolId", one, other) &&
  (hasSameName(one, other) ||
    countSharedWords(one, other) >= (/^\d{1,2}$/.test(one.schoolId ?? "") ? 2 : 1));

/** Siblings may be listed with a parent's email, so it or both names must show the given name. */
const hasSameEmail: Clue = ({ person: one }, { person: other }) => {
  if (!agreeOn("email", one, other) || areKnownToDiffer(one, other)) return false;
  const [short = "", long = ""] = [one.plain[0], other.plain[0]].sort();
  const [mailbox = ""] = one.email?.split("@") ?? [];
  const isPersonal = mailbox.split(/[^a-z]+/).some((word) => word === short || word === long);
  return long.startsWith(short) || isPersonal || isReordered(one, other);
};

const hasSameFullName: Clue = ({ person: one }, { person: other }) =>
  hasSameName(one, other) && !areKnownToDiffer(one, other);

/** Such as Thomas Martin and Martin Thomas, who may be one pupil or two. */
function isReordered({ plain: one }: Person, { plain: other }: Person): boolean {
  return one.length === other.length && one.toSorted().join() === other.toSorted().join();
}

/** The surest first. Among namesakes the listed username decides, or else who plays here already. */
const CLUES: Clue[] = [
  hasSameId,
  hasSameEmail,
  (row, known) =>
    row.username?.toLowerCase() === known.account.id.toLowerCase() && hasSameFullName(row, known),
  (row, known) => known.account.plays && hasSameFullName(row, known),
  hasSameFullName,
];

function isSimilar({ person: one, username }: Listed, { person: other, account }: Known): boolean {
  return (
    agreeOn("schoolId", one, other) ||
    agreeOn("email", one, other) ||
    username?.toLowerCase() === account.id.toLowerCase() ||
    (countSharedWords(one, other) === one.plain.length && isReordered(one, other))
  );
}

function hasDetails({ schoolId, schoolEmail, section }: Listed): boolean {
  return (schoolId ?? schoolEmail ?? section) !== null;
}

/** For each row, its account if that is certain. No account goes to two rows. */
export function recognisePupils<Account extends KnownPupil>(
  pupils: ListedPupil[],
  accounts: Account[],
): Recognition<Account>[] {
  const rows = pupils.map((pupil): Listed => ({ ...pupil, person: personOf(pupil) }));
  const known = accounts.map((account): Known<Account> => ({ account, person: personOf(account) }));
  const found = new Map<Listed, Known<Account>>();
  const free = new Set(known);
  // A repeated name is a second pupil if it has a second account, unless an id or email is repeated too.
  const mayClaim = (row: Listed): boolean =>
    !row.doubt || (row.doubt === "DUPLICATE" && !row.schoolId && !row.schoolEmail);
  const claimants = rows.filter(mayClaim);
  const undecided = new Set<Listed>();
  for (const fits of CLUES) {
    for (const row of claimants.filter((one) => !found.has(one))) {
      const [first, ...others] = [...free].filter((one) => fits(row, one));
      if (!first) continue;
      const rivals = claimants.filter((one) => !found.has(one) && fits(one, first));
      // Namesakes who all join may be paired in any order, unless that would swap their details.
      const isCertain = rivals.some(hasDetails)
        ? others.length === 0 && rivals.every((one) => one === row || one.doubt)
        : others.length < rivals.length;
      if (isCertain) {
        found.set(row, first);
        free.delete(first);
      } else undecided.add(row);
    }
  }
  return rows.map((row) => {
    const account = found.get(row)?.account;
    const similar = [...free].filter((one) => isSimilar(row, one)).slice(0, MAX_SIMILAR);
    const doubt = account ? null : undecided.has(row) ? "SEVERAL_ACCOUNTS" : row.doubt;
    return { account, similar: similar.map((one) => one.account), doubt };
  });
}
