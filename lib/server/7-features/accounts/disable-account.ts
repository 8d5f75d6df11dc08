import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inTransaction } from "@/lib/server/1-runtime/database/database";
import { recheckAccess } from "@/lib/server/2-callers/access";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { tellHostedGames } from "../hosting/leave-games";
import { getAccount, type Account } from "./account";
import { requireAnotherAdmin } from "./roles";
import { revokeTokens } from "./tokens";

/** A disabled account keeps its data, but nobody can act as it. */
export async function setDisabled(
  admin: Caller,
  sentId: string,
  disabled: boolean,
): Promise<Account> {
  const { id } = await getAccount(admin, sentId);
  if (disabled && id === admin.id) throw new ApiError(409, "user.disable.self");
  await inTransaction(async (tx) => {
    if (disabled) await requireAnotherAdmin(tx, id);
    const { count } = await tx.user.updateMany({
      where: { id, disabled: !disabled },
      data: { disabled },
    });
    if (count === 0) return;
    // Also on enabling: a sign-in that raced the disabling must not come back to life.
    await tx.session.deleteMany({ where: { userId: id } });
    await revokeTokens(tx, id);
    await recheckAccess(tx, id);
    await tellHostedGames(tx, id);
    const action = disabled ? "ACCOUNT_DISABLED" : "ACCOUNT_ENABLED";
    await recordAudit(tx, { action, actorId: admin.id, subjectId: id });
  });
  return getAccount(admin, id);
}
