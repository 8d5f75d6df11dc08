import { MAX_PUPILS_A_TEACHER, type Enrolment, type Slip } from "@/lib/contract/rosters";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { type Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import type { Caller } from "@/lib/server/2-callers/caller";
import { cashOf } from "@/lib/server/3-games/game";
import { withLockedGame } from "@/lib/server/3-games/lock-game";
import { addPlayer } from "../hosting/join-game";
import { getClassGame, lookedAfterBy } from "./roster-access";
import { drawSlips } from "./slips";

async function createAccounts(
  tx: Db,
  caller: Caller,
  accounts: Prisma.UserCreateManyInput[],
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
  if (refused) throw new ApiError(409, "roster.id.taken", { values: { id: refused.id } });
}

/** Those of the caller's pupils who do not play in the game yet. */
async function findNewcomers(
  tx: Db,
  caller: Caller,
  gameId: string,
  sentIds: string[],
): Promise<string[]> {
  const lowerIds = [...new Set(sentIds.map((id) => id.toLowerCase()))];
  const pupils = await tx.user.findMany({
    where: { lowerId: { in: lowerIds }, ...lookedAfterBy(caller) },
    select: { id: true, portfolios: { where: { gameId, closedAt: null }, select: { id: true } } },
  });
  if (pupils.length < lowerIds.length) throw new ApiError(403, "roster.pupil.not.yours");
  return pupils.filter(({ portfolios }) => portfolios.length === 0).map(({ id }) => id);
}

export async function enrolPupils(
  caller: Caller,
  gameId: string,
  { language = caller.language, newPupils, existingIds }: Enrolment,
): Promise<{ slips: Slip[]; joinedCount: number }> {
  const { currency } = cashOf(await getClassGame(caller, gameId));
  const drawn = await drawSlips(newPupils.map((pupil) => ({ ...pupil, language })));
  const accounts = drawn.map(({ slip: { id, fullName }, passwordHash }) => ({
    id,
    lowerId: id.toLowerCase(),
    fullName,
    passwordHash,
    language,
    currency,
    pupil: true,
    createdById: caller.id,
  }));
  return withLockedGame(gameId, async (tx, game) => {
    const newcomers = await findNewcomers(tx, caller, gameId, existingIds);
    await createAccounts(tx, caller, accounts);
    const joining = [...accounts.map(({ id }) => id), ...newcomers];
    for (const id of joining) await addPlayer(tx, game, id);
    return { slips: drawn.map(({ slip }) => slip), joinedCount: joining.length };
  });
}
