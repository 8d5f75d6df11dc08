import { wordsOfName } from "./names";
import type { ListedPupil } from "./read-roster";
import { stemOf } from "./usernames";

interface KnownPupil {
  id: string;
  fullName: string | null;
}

const spelling = (name: string | null): string => wordsOfName(name ?? "").join(" ");
const anyOrder = (name: string | null): string =>
  wordsOfName(name ?? "")
    .sort()
    .join(" ");

/** Pairs of keys that mark a row and an account as one pupil, the surest first. */
const CLUES: [(row: ListedPupil) => string, (account: KnownPupil) => string][] = [
  [
    (row) => `${row.username?.toLowerCase()} ${spelling(row.fullName)}`,
    ({ id, fullName }) => `${id.toLowerCase()} ${spelling(fullName)}`,
  ],
  [(row) => spelling(row.fullName), ({ fullName }) => spelling(fullName)],
  [(row) => anyOrder(row.fullName), ({ fullName }) => anyOrder(fullName)],
  // A pupil can change their name, but not the username that was made from it.
  [(row) => row.username?.toLowerCase() ?? stemOf(row.fullName), ({ id }) => id.toLowerCase()],
  [(row) => stemOf(row.fullName), ({ id }) => id.replace(/-\d+$/, "")],
];

/** The account of each row that has one. No account goes to two rows, and earlier accounts go first. */
export function recognisePupils<Account extends KnownPupil>(
  rows: ListedPupil[],
  accounts: Account[],
): Map<ListedPupil, Account> {
  const found = new Map<ListedPupil, Account>();
  for (const [keyOfRow, keyOfAccount] of CLUES) {
    const claimed = new Set(found.values());
    const free = accounts.filter((account) => !claimed.has(account));
    const keys: (string | null)[] = free.map(keyOfAccount);
    for (const row of rows.filter((listed) => !found.has(listed))) {
      const at = keys.indexOf(keyOfRow(row));
      const account = free[at];
      if (!account) continue;
      found.set(row, account);
      keys[at] = null;
    }
  }
  return found;
}
