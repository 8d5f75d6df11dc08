import {
  agreeOn,
  areKnownToDiffer,
  hasNewSurname,
  hasSameName,
  hasSeatNumber,
  hasWholeName,
  isPartOfName,
  personOf,
  type Person,
} from "./person";
import type { ListedPupil } from "./reader/block-pupils";
import { most } from "./reader/cells";

const MAX_SIMILAR = 10;

interface KnownPupil {
  id: string;
  fullName: string;
  /** Its name before a teacher changed it. */
  formerName?: string | null;
  schoolId: string | null;
  schoolEmail: string | null;
  plays: boolean;
  /** The caller may not see its id or email. */
  isColleagues?: boolean;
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

const hasSameId: Clue = ({ person: one }, { person: other }) => {
  if (!agreeOn("schoolId", one, other)) return false;
  // Each class has a number 7, and many a number 101, so such ids need more of the name.
  if (hasSeatNumber(one)) return isPartOfName(one, other);
  if (/^\D{0,2}\d{1,3}$/.test(one.schoolId ?? ""))
    return isPartOfName(one, other) || hasNewSurname(one, other);
  return (
    one.plain.some((word) => word.length > 2 && other.plain.includes(word)) ||
    hasSameName(one, other)
  );
};

/** Siblings may be listed with a parent's email, so where the names differ it must look like the pupil's own. */
const hasSameEmail: Clue = ({ person: one }, { person: other }) => {
  if (!agreeOn("email", one, other) || areKnownToDiffer(one, other)) return false;
  const [mailbox = ""] = one.email?.split("@") ?? [];
  const inOneName = [...one.plain, ...other.plain].filter(
    (word) => word.length > 2 && one.plain.includes(word) !== other.plain.includes(word),
  );
  const isIssued = /\d/.test(mailbox) || mailbox === one.plain[0];
  return (
    isPartOfName(one, other) ||
    inOneName.some((word) => mailbox.includes(word)) ||
    (isIssued && hasNewSurname(one, other))
  );
};

const hasSameFullName: Clue = ({ person: one }, { person: other }) =>
  hasSameName(one, other) && !areKnownToDiffer(one, other);

/** Such as Thomas Martin and Martin Thomas, who may be one pupil or two. */
function isReordered({ plain: one }: Person, { plain: other }: Person): boolean {
  return one.length === other.length && one.every((word) => other.includes(word));
}

/** The surest first. Among namesakes the listed username decides, or else who plays here already. */
function cluesFor(isSameClass: boolean): Clue[] {
  return [
    hasSameId,
    hasSameEmail,
    (row, known) =>
      row.username?.toLowerCase() === known.account.id.toLowerCase() && hasSameFullName(row, known),
    (row, known) => known.account.plays && hasSameFullName(row, known),
    // Many classes have a Max, or an Emma S.
    (row, known) => (isSameClass || hasWholeName(row.person)) && hasSameFullName(row, known),
  ];
}

function isSimilar({ person: one, username }: Listed, { person: other, account }: Known): boolean {
  // Or a co-host could try ids and emails until one showed whose it is.
  const agrees = agreeOn("schoolId", one, other) || agreeOn("email", one, other);
  return (
    (agrees && !account.isColleagues) ||
    username?.toLowerCase() === account.id.toLowerCase() ||
    isReordered(one, other)
  );
}

function hasDetails({ schoolId, schoolEmail, section }: Listed): boolean {
  return (schoolId ?? schoolEmail ?? section) !== null;
}

/** A renamed pupil goes by their earlier name if the list still has that, and not the new one. */
function personAmong(rows: Listed[], account: KnownPupil): Person {
  const present = personOf(account);
  if (!account.formerName) return present;
  const first = personOf({ ...account, fullName: account.formerName });
  const isListed = (name: Person): boolean =>
    rows.some(({ person }) => hasSameName(person, name) && !areKnownToDiffer(person, name));
  return [present, first].find(isListed) ?? present;
}

/** For each row, its account if that is certain. No account goes to two rows. */
export function recognisePupils<Account extends KnownPupil>(
  pupils: ListedPupil[],
  accounts: Account[],
): Recognition<Account>[] {
  const rows = pupils.map((pupil): Listed => ({ ...pupil, person: personOf(pupil) }));
  const known = accounts.map((account): Known<Account> => ({
    account,
    person: personAmong(rows, account),
  }));
  const found = new Map<Listed, Known<Account>>();
  const free = new Set(known);
  // A repeated name is a second pupil if it has a second account, unless an id or email is repeated too.
  const mayClaim = (row: Listed): boolean =>
    !row.doubt || (row.doubt === "DUPLICATE" && !row.schoolId && !row.schoolEmail);
  const claimants = rows.filter(mayClaim);
  const undecided = new Set<Listed>();
  const isSameClass =
    rows.length > 2 && most(rows, (row) => known.some((one) => hasSameFullName(row, one)));
  for (const fits of cluesFor(isSameClass)) {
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
