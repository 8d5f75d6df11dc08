import type { Roster, RosterCorrections, RosterEntry } from "@/lib/contract/rosters";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import type { Translator } from "@/lib/server/1-runtime/answers/translator";
import { db } from "@/lib/server/1-runtime/database/database";
import { heavyWork } from "@/lib/server/1-runtime/limits/heavy-work";
import { FileRefusal } from "@/lib/server/1-runtime/tables/findings";
import type { Caller } from "@/lib/server/2-callers/caller";
import { playingIn } from "@/lib/server/3-games/game-access";
import { numberedTeamName } from "../teams/form-teams";
import { isFormable } from "../teams/team-access";
import { findKnownAccounts, type KnownAccount } from "./known-accounts";
import { readRoster, type ReadRoster } from "./read-roster";
import { NO_DETAILS, type ListedPupil } from "./reader/block-pupils";
import { recognisePupils, type Recognition } from "./recognise-pupils";
import { getClassGame, lookedAfterBy } from "./roster-access";
import { claimUsername, isUsername, stemOf } from "./usernames";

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
  recognitions: Recognition<KnownAccount>[],
): Promise<RosterEntry[]> {
  const taken = await takenUsernames(pupils);
  // The file's own usernames go first, so that none is lost to one made from a name.
  const granted = pupils.map(({ username }) =>
    isUsername(username) && !taken.has(username.toLowerCase())
      ? claimUsername(username, taken)
      : null,
  );
  return pupils.map(({ username, ...pupil }, at) => {
    const { account, similar = [], doubt = null } = recognitions[at] ?? {};
    return {
      ...pupil,
      newId: granted[at] ?? claimUsername(stemOf(pupil.fullName), taken),
      refusedId: granted[at] || account ? null : username,
      account: account?.resource ?? null,
      similarAccounts: similar.map(({ resource }) => resource),
      doubt,
    };
  });
}

async function readOrRefuse(
  upload: Buffer,
  corrections: RosterCorrections,
  t: Translator,
): Promise<ReadRoster> {
  try {
    return await readRoster(upload, corrections);
  } catch (error) {
    if (!(error instanceof FileRefusal)) throw error;
    const values = { cause: t(error.key, error.values) };
    throw new ApiError(error.kind === "too.large" ? 413 : 422, "roster.unreadable", { values });
  }
}

/** A list that only numbers its teams gets "Team 1", which reads better on a leaderboard. */
function withTeamNames(read: ReadRoster, t: Translator): ReadRoster {
  const pupils = read.pupils.map((pupil) => {
    const number = /^0*(\d{1,3})([.,]0+)?$/.exec(pupil.team ?? "")?.[1];
    return number ? { ...pupil, team: numberedTeamName(number, t) } : pupil;
  });
  return { ...read, pupils };
}

function withoutTeams({ pupils, table, ...notes }: ReadRoster): ReadRoster {
  const columns = table.columns.map((role) => (role === "TEAM" ? "IGNORED" : role));
  return {
    ...notes,
    pupils: pupils.map((pupil) => ({ ...pupil, team: null })),
    table: { ...table, columns },
  };
}

export async function previewRoster(
  caller: Caller,
  gameId: string,
  upload: Buffer,
  corrections: RosterCorrections,
  t: Translator,
): Promise<Roster> {
  const game = await getClassGame(caller, gameId);
  const read = await heavyWork(caller.id, () => readOrRefuse(upload, corrections, t));
  const { pupils, ...notes } = isFormable(game) ? withTeamNames(read, t) : withoutTeams(read);
  // Also those of a colleague who play here already, or a co-host would make them twice.
  const known = { pupil: true, OR: [{ createdById: caller.id }, playingIn(gameId)] };
  const recognitions = recognisePupils(pupils, await findKnownAccounts(caller, known, gameId));
  return { entries: await toEntries(pupils, recognitions), ...notes };
}

export async function previewCopy(
  caller: Caller,
  gameId: string,
  fromGameId: string,
): Promise<Roster> {
  await getClassGame(caller, gameId);
  await getClassGame(caller, fromGameId);
  const where = { ...lookedAfterBy(caller), ...playingIn(fromGameId) };
  const found = await findKnownAccounts(caller, where, gameId);
  if (found.length === 0) throw new ApiError(422, "roster.no.pupils");
  const stored = await db().playerSection.findMany({ where: { gameId: fromGameId } });
  const sections = new Map(stored.map(({ userId, section }) => [userId, section]));
  const pupils = found.map(({ id, fullName }) => ({
    ...NO_DETAILS,
    key: id,
    fullName,
    section: sections.get(id) ?? null,
    doubt: null,
  }));
  const recognitions = found.map((account) => ({ account, similar: [], doubt: null }));
  const entries = await toEntries(pupils, recognitions);
  return { entries, skippedLines: [], sheet: null, table: null };
}
