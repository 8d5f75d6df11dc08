import type { Role } from "@/lib/contract/users";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { recheckAccess } from "@/lib/server/2-callers/access";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { getAccount, withDetailsFor, type Account } from "./account";

/** Locks the enabled admins, so that two of them cannot remove each other at the same moment. */
export async function requireAnotherAdmin(tx: Db, leavingId: string): Promise<void> {
  const admins = await tx.$queryRaw<{ id: string }[]>`
    SELECT id FROM "User" WHERE role = 'ADMIN' AND NOT disabled ORDER BY id FOR NO KEY UPDATE`;
  if (admins.length === 1 && admins[0]?.id === leavingId)
    throw new ApiError(409, "user.last.admin");
}

export async function setUserRole(caller: Caller, sentId: string, role: Role): Promise<Account> {
  const { id, pupil } = await getAccount(caller, sentId);
  // Its teacher can reset its password, and would gain the role with it.
  if (pupil && role !== "USER") throw new ApiError(409, "user.pupil.role");
  return inTransaction(async (tx) => {
    if (role !== "ADMIN") await requireAnotherAdmin(tx, id);
    const [before] = await tx.$queryRaw<{ role: Role }[]>`
      SELECT role::text FROM "User" WHERE id = ${id} FOR NO KEY UPDATE`;
    if (!before) throw new ApiError(404, "user.not.found");
    if (before.role !== role) {
      const detail = { from: before.role, to: role };
      await recordAudit(tx, {
        action: "ROLE_CHANGED",
        actorId: caller.id,
        subjectId: id,
        detail,
      });
      await recheckAccess(tx, id);
    }
    return tx.user.update({ where: { id }, data: { role }, include: withDetailsFor(caller) });
  });
}
