import { MAX_PUPILS_A_TEACHER, type Enrolment, type Slip } from "@/lib/contract/rosters";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { type Db } from "@/lib/server/1-runtime/database/database";
import { looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { cashOf } from "@/lib/server/3-games/game";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { playingIn } from "@/lib/server/3-games/game-access";
import { addPlayer } from "../hosting/join-game";
import { storeSections } from "../sections/store-sections";
import { placeInNamedTeams } from "../teams/form-teams";
import { madeEarlier, renewUnusedAccounts, type NewAccount } from "./repeated-enrolment";
import { getClassGame, lookedAfterBy } from "./roster-access";
import { drawSlips } from "./slips";

async function createAccounts(
  tx: Db,
  caller: Caller,
  gameId: string,
  accounts: NewAccount[],
): Promise<void> {
  // Two rosters for two games must not both pass the limit.
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${`roster of ${caller.id}`}, 0))`;
  const made = await tx.user.count({ where: { createdById: caller.id } });
  if (made + accounts.length > MAX_PUPILS_A_TEACHER) {
    throw new ApiError(409, "roster.too.many", { values: { max: MAX_PUPILS_A_TEACHER, made } });
  }
  const created = await tx.user.createManyAndReturn({
    data: accounts,
    select: { id: true },
    skipDuplicates: true,
  });
  const createdIds = new Set(created.map(({ id }) => id));
  const refused = accounts.find(({ id }) => !createdIds.delete(id));
  if (!refused) return;
  const isAdded = (await tx.user.count({ where: madeEarlier(caller, gameId, refused) })) > 0;
  throw new ApiError(409, "roster.id.taken", {
    values: { id: refused.id, by: isAdded ? "pupil" : "other" },
  });
}

type SentPupil = NonNullable<Enrolment["existingPupils"]>[number];

/**
 * Stores the details of pupils who have an account, and gives each under their exact id. A
 * colleague's pupil must play here already, and keeps their school id and email.
 */
async function updateExisting(
  tx: Db,
  caller: Caller,
  gameId: string,
  sent: SentPupil[],
): Promise<(SentPupil & { plays: boolean })[]> {
  const byLowerId = new Map(sent.map((pupil) => [pupil.id.toLowerCase(), pupil]));
  const accounts = await tx.user.findMany({
    where: {
      lowerId: { in: [...byLowerId.keys()] },
      pupil: true,
      OR: [lookedAfterBy(caller), playingIn(gameId)],
    },
    select: {
      id: true,
      pupil: true,
      createdById: true,
      memberships: { where: { gameId, leftAt: null }, select: { gameId: true } },
    },
    // Two enrolments at once then lock their rows in one order.
    orderBy: { id: "asc" },
  });
  if (accounts.length < byLowerId.size) throw new ApiError(403, "roster.pupil.not.yours");
  const pupils = [];
  for (const { id, memberships, ...account } of accounts) {
    const { schoolId, schoolEmail, section, team } = byLowerId.get(id.toLowerCase()) ?? {};
    const data = { schoolId: schoolId ?? undefined, schoolEmail: schoolEmail ?? undefined };
    if ((schoolId ?? schoolEmail) && looksAfter(caller, account))
      await tx.user.updateMany({ where: { id }, data });
    pupils.push({ id, section, team, plays: memberships.length > 0 });
  }
  return pupils;
}

export async function enrolPupils(
  caller: Caller,
  gameId: string,
  {
    language = caller.language,
    lockNames,
    newPupils,
    existingIds,
    existingPupils = [],
    repeat,
  }: Enrolment,
): Promise<{ slips: Slip[]; joinedCount: number }> {
  const { currency } = cashOf(await getClassGame(caller, gameId));
  const drawn = await drawSlips(newPupils.map((pupil) => ({ ...pupil, language })));
  const accounts = drawn.map(({ slip: { id, fullName }, passwordHash }, at) => ({
    id,
    lowerId: id.toLowerCase(),
    fullName,
    listedName: fullName,
    nameLocked: lockNames,
    schoolId: newPupils[at]?.schoolId,
    schoolEmail: newPupils[at]?.schoolEmail,
    passwordHash,
    language,
    currency,
    pupil: true,
    createdById: caller.id,
  }));
  return withLockedGame(gameId, async (tx, game) => {
    const sent = [...existingIds.map((id) => ({ id })), ...existingPupils];
    const existing = await updateExisting(tx, caller, gameId, sent);
    const missing = repeat ? await renewUnusedAccounts(tx, caller, gameId, accounts) : accounts;
    await createAccounts(tx, caller, gameId, missing);
    const listed = [...newPupils, ...existing];
    const inSections = listed.flatMap(({ id, section }) => (section ? { id, section } : []));
    const sections = await storeSections(tx, gameId, inSections);
    const joining = [...missing, ...existing.filter(({ plays }) => !plays)];
    for (const { id } of joining) await addPlayer(tx, game, id);
    await placeInNamedTeams(tx, game, listed);
    const slips = drawn.map(({ slip }) => ({ ...slip, section: sections.get(slip.id) ?? null }));
    return { slips, joinedCount: joining.length };
  });
}
