import { leaveGames } from "../games/leave-games";
import { ApiError } from "../http/api-error";
import { inTransaction } from "../runtime/database";
import { forgetDeedsOf } from "../runtime/rate-limit";
import { recheckAccess } from "./access";
import { getAccount } from "./account";
import { eraseFromAudit, recordAudit } from "./audit";
import { isOwnerOrAdmin, looksAfter, type Caller } from "./caller";
import { requireAnotherAdmin } from "./roles";

/** Erases the account and all that is only its own. Games that others play in stay whole. */
export async function deleteAccount(caller: Caller, sentId: string): Promise<void> {
  const account = await getAccount(caller, sentId);
  const { id, role } = account;
  if (!isOwnerOrAdmin(caller, id) && !looksAfter(caller, account))
    throw new ApiError(403, "user.not.yours");
  if (caller.pupil) throw new ApiError(403, "user.pupil.stays");
  await inTransaction(async (tx) => {
    await requireAnotherAdmin(tx, id);
    const freedDatasetIds = await leaveGames(tx, id);
    await tx.dataset.deleteMany({
      where: {
        OR: [{ ownerId: id }, { ownerId: null, id: { in: freedDatasetIds } }],
        published: false,
        games: { none: {} },
      },
    });
    // From here on nobody can add an audit record that names the user.
    const found = await tx.$executeRaw`SELECT FROM "User" WHERE id = ${id} FOR UPDATE`;
    if (found === 0) throw new ApiError(404, "user.not.found");
    await eraseFromAudit(tx, id);
    await forgetDeedsOf(tx, id);
    await tx.user.delete({ where: { id } });
    await recheckAccess(tx, id);
    if (caller.id !== id)
      await recordAudit(tx, { action: "ACCOUNT_DELETED", actorId: caller.id, detail: { role } });
  });
}
