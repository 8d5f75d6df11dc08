import type { Roster, RosterEntry } from "@/lib/contract/rosters";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import type { Caller } from "@/lib/server/2-callers/caller";
import { readRoster, type ListedPupil, type ReadRoster } from "./read-roster";
import { recognisePupils } from "./recognise-pupils";
import { getClassGame, lookedAfterBy, playingIn } from "./roster-access";
import { claimUsername, isUsername, stemOf } from "./usernames";

interface KnownAccount {
  id: string;
  fullName: string | null;
  plays: boolean;
}

/** Those who play in the game come first, so that a namesake in another class is not taken for them. */
async function findAccounts(where: Prisma.UserWhereInput, gameId: string): Promise<KnownAccount[]> {
  const portfolios = { where: { gameId, closedAt: null }, select: { id: true } };
  const rows = await db().user.findMany({
    where,
    select: { id: true, fullName: true, portfolios },
    orderBy: { lowerId: "asc" },
  });
  return rows
    .map(({ portfolios: open, ...account }) => ({ ...account, plays: open.length > 0 }))
    .sort((one, other) => Number(other.plays) - Number(one.plays));
}

async function takenUsernames(pupils: ListedPupil[]): Promise<Set<string>> {
  const wanted = pupils.flatMap(({ fullName, username }) => [
    stemOf(fullName),
    username?.toLowerCase() ?? "",
  ]);
  const rows = await db().$queryRaw<{ lowerId: string }[]>`
    SELECT "lowerId" FROM "User"
    WHERE "lowerId" = ANY(${wanted}) OR regexp_replace("lowerId", '-[0-9]+$', '') = ANY(${wanted})`;
  return new Set(rows.map(({ lowerId }) => lowerId));
}

async function toEntries(
  pupils: ListedPupil[],
  accounts: Map<ListedPupil, KnownAccount>,
): Promise<RosterEntry[]> {
  const taken = await takenUsernames(pupils);
  // The file's own usernames go first, so that none is lost to one made from a name.
  const granted = pupils.map(({ username }) =>
    isUsername(username) && !taken.has(username.toLowerCase())
      ? claimUsername(username, taken)
      : null,
  );
  return pupils.map((pupil, at) => {
    const account = accounts.get(pupil);
    return {
      fullName: pupil.fullName,
      newId: granted[at] ?? claimUsername(stemOf(pupil.fullName), taken),
      refusedId: granted[at] || account ? null : pupil.username,
      account: account ? { id: account.id, plays: account.plays } : null,
      doubt: account ? null : pupil.doubt,
    };
  });
}

async function readOrRefuse(upload: Buffer, t: Translator): Promise<ReadRoster> {
  try {
    return await readRoster(upload);
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    const values = { cause: t(error.key, error.values) };
    throw new ApiError(error.kind === "too.large" ? 413 : 422, "roster.unreadable", { values });
  }
}

export async function previewRoster(
  caller: Caller,
  gameId: string,
  upload: Buffer,
  t: Translator,
): Promise<Roster> {
  await getClassGame(caller, gameId);
  const { pupils, ...notes } = await heavyWork(caller.id, () => readOrRefuse(upload, t));
  // Also those of a colleague who play here already, or a co-host would make them twice.
  const known = { pupil: true, OR: [{ createdById: caller.id }, playingIn(gameId)] };
  const accounts = recognisePupils(pupils, await findAccounts(known, gameId));
  return { entries: await toEntries(pupils, accounts), ...notes };
}

export async function previewCopy(
  caller: Caller,
  gameId: string,
  fromGameId: string,
): Promise<Roster> {
  await getClassGame(caller, gameId);
  await getClassGame(caller, fromGameId);
  const found = await findAccounts({ ...lookedAfterBy(caller), ...playingIn(fromGameId) }, gameId);
  if (found.length === 0) throw new ApiError(422, "roster.no.pupils");
  const accounts = new Map<ListedPupil, KnownAccount>(
    found.map((account) => [
      { fullName: account.fullName ?? account.id, username: null, doubt: null },
      account,
    ]),
  );
  return {
    entries: await toEntries([...accounts.keys()], accounts),
    skippedLines: [],
    sheet: null,
  };
}
