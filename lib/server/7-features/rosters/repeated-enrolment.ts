import { DAY_MS } from "@/lib/domain/time/time";
import type { Db } from "@/lib/server/1-runtime/database/database";
import type { Prisma } from "@/lib/server/1-runtime/generated/client";
import { clock } from "@/lib/server/1-runtime/process/clock";
import type { Caller } from "@/lib/server/2-callers/caller";
import { playingIn } from "@/lib/server/3-games/game-access";

export type NewAccount = Prisma.UserCreateManyInput;

/** Matches the account if an earlier sending of the same list made it. */
export function madeEarlier(
  caller: Caller,
  gameId: string,
  { id, listedName }: NewAccount,
): Prisma.UserWhereInput {
  return { id, listedName, pupil: true, createdById: caller.id, ...playingIn(gameId) };
}

/**
 * Only hashes are kept, so slips that never arrived cannot be sent again: their accounts get the
 * passwords drawn this time. One that is in use keeps its own. Returns the accounts still to make.
 */
export async function renewUnusedAccounts(
  tx: Db,
  caller: Caller,
  gameId: string,
  accounts: NewAccount[],
): Promise<NewAccount[]> {
  const unused = {
    createdAt: { gt: new Date(clock.nowMs() - DAY_MS) },
    sessions: { none: {} },
    tokens: { none: {} },
    identities: { none: {} },
  };
  const missing = [];
  for (const account of accounts) {
    const { count } = await tx.user.updateMany({
      where: { ...madeEarlier(caller, gameId, account), ...unused },
      data: { passwordHash: account.passwordHash },
    });
    if (count === 0) missing.push(account);
  }
  return missing;
}
