import { ApiError } from "../http/api-error";
import { inTransaction } from "../runtime/database";
import { getAccountToChange } from "./account";
import type { Caller } from "./caller";

/** Erases the account and all that is only its own. Games that others play in stay whole. */
export async function deleteAccount(caller: Caller, sentId: string): Promise<void> {
  const { id } = await getAccountToChange(caller, sentId);
  await inTransaction(async (tx) => {
    // Locked, so that two admins cannot remove each other at the same moment.
    const admins = await tx.$queryRaw<{ id: string }[]>`
      SELECT id FROM "User" WHERE role = 'ADMIN' ORDER BY id FOR NO KEY UPDATE`;
    if (admins.length === 1 && admins[0]?.id === id) throw new ApiError(409, "user.last.admin");
    // Games, then portfolios, then the user: the order in which a clock's step and a fill take them.
    await tx.$executeRaw`SELECT FROM "Game" WHERE "hostId" = ${id} ORDER BY id FOR NO KEY UPDATE`;
    await tx.$executeRaw`SELECT FROM "Portfolio" WHERE "userId" = ${id} ORDER BY id FOR UPDATE`;
    await tx.game.deleteMany({ where: { hostId: id, portfolios: { every: { userId: id } } } });
    await tx.dataset.deleteMany({ where: { ownerId: id, published: false, games: { none: {} } } });
    await tx.user.deleteMany({ where: { id } });
  });
}
