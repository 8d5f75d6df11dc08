import { ApiError } from "../http/api-error";
import { inTransaction } from "../runtime/database";
import { getAccount } from "./account";
import { isOwnerOrAdmin, looksAfter, type Caller } from "./caller";
import { requireAnotherAdmin } from "./roles";

/** Erases the account and all that is only its own. Games that others play in stay whole. */
export async function deleteAccount(caller: Caller, sentId: string): Promise<void> {
  const account = await getAccount(caller, sentId);
  const { id } = account;
  if (!isOwnerOrAdmin(caller, id) && !looksAfter(caller, account))
    throw new ApiError(403, "user.not.yours");
  if (caller.pupil) throw new ApiError(403, "user.pupil.stays");
  await inTransaction(async (tx) => {
    await requireAnotherAdmin(tx, id);
    // Games, then portfolios, then the user: the order in which a clock's step and a fill take them.
    await tx.$executeRaw`SELECT FROM "Game" WHERE "hostId" = ${id} ORDER BY id FOR NO KEY UPDATE`;
    await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "userId" = ${id} ORDER BY id FOR UPDATE`;
    await tx.game.deleteMany({ where: { hostId: id, portfolios: { every: { userId: id } } } });
    await tx.dataset.deleteMany({ where: { ownerId: id, published: false, games: { none: {} } } });
    await tx.user.deleteMany({ where: { id } });
  });
}
