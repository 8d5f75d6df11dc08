import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { eraseRateWindowsOf } from "@/lib/server/1-runtime/limits/rate-limit";
import { recheckAccess } from "@/lib/server/2-callers/access";
import { eraseFromAudit, recordAudit } from "@/lib/server/2-callers/audit";
import { isOwnerOrAdmin, looksAfter, type Caller } from "@/lib/server/2-callers/caller";
import { dropTemporaryDatasets } from "@/lib/server/4-prices/datasets/datasets";
import { leaveGames } from "../hosting/leave-games";
import { getAccount } from "./account";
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
    await dropTemporaryDatasets(tx, freedDatasetIds);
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
    await eraseRateWindowsOf(tx, id);
    await tx.announcement.deleteMany({ where: { hostId: id, kind: "MESSAGE" } });
    await tx.user.delete({ where: { id } });
    await recheckAccess(tx, id);
    if (caller.id !== id)
      await recordAudit(tx, { action: "ACCOUNT_DELETED", actorId: caller.id, detail: { role } });
  });
}
