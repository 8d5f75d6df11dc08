import { hash, randomBytes } from "node:crypto";
import type { ResetLink } from "@/lib/contract/password-resets";
import { HOUR_MS } from "@/lib/domain/time/time";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { clock } from "@/lib/server/1-runtime/process/clock";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { endSessions } from "@/lib/server/2-callers/sessions";
import { getAccount, withAccountDetails, type Account } from "./account";
import { hashPassword } from "./passwords";
import { revokeCredentials } from "./revoke-credentials";

// A trigger removes a user's links when the password or the address changes, or the account is
// disabled. All who make or use a link lock the user first, so they take turns with that trigger.

const LINK_LIFE_MS = HOUR_MS;

/** `tx` must hold the user's lock. */
export async function issueResetLink(tx: Db, userId: string): Promise<ResetLink> {
  const token = randomBytes(32).toString("base64url");
  const expiresAt = new Date(clock.nowMs() + LINK_LIFE_MS);
  await tx.passwordReset.create({ data: { tokenHash: hash("sha256", token), userId, expiresAt } });
  return {
    // Browsers send what follows "#" to no server, so it is in no access log and no Referer.
    url: `${settings().publicUrl ?? ""}/reset-password#${token}`,
    expiresAt: expiresAt.toISOString(),
  };
}

async function lockEnabledUser(tx: Db, id: string): Promise<boolean> {
  return (
    (await tx.$executeRaw`SELECT FROM "User" WHERE id = ${id} AND NOT disabled FOR NO KEY UPDATE`) >
    0
  );
}

/** It replaces the user's earlier links, so one that went astray can be withdrawn. */
export async function createResetLink(caller: Caller, sentId: string): Promise<ResetLink> {
  const { id } = await getAccount(caller, sentId);
  // It would get round the question for the current password.
  if (id === caller.id) throw new ApiError(409, "reset.own.account");
  return inTransaction(async (tx) => {
    if (!(await lockEnabledUser(tx, id))) throw new ApiError(409, "reset.user.disabled");
    await tx.passwordReset.deleteMany({ where: { userId: id } });
    await recordAudit(tx, {
      action: "RESET_LINK_CREATED",
      actorId: caller.id,
      subjectId: id,
    });
    return issueResetLink(tx, id);
  });
}

export async function ownerOfResetToken(token: string, tx: Db = db()): Promise<string> {
  const link = await tx.passwordReset.findUnique({
    where: { tokenHash: hash("sha256", token), expiresAt: { gt: clock.now() } },
  });
  if (!link) throw new ApiError(403, "reset.link.invalid");
  return link.userId;
}

/** Also signs every device out, and revokes what the old password could have added. */
export async function replacePassword(tx: Db, id: string, passwordHash: string): Promise<Account> {
  const account = await tx.user.update({
    where: { id },
    data: { passwordHash },
    include: withAccountDetails,
  });
  await endSessions(tx, id);
  await revokeCredentials(tx, id);
  return account;
}

export async function completeReset(token: string, password: string): Promise<Account> {
  // First, so that a wrong token costs no hashing.
  const id = await ownerOfResetToken(token);
  const passwordHash = await hashPassword(password);
  return inTransaction(async (tx) => {
    await lockEnabledUser(tx, id);
    // Whoever held the lock before may have used the link up.
    await ownerOfResetToken(token, tx);
    return replacePassword(tx, id, passwordHash);
  });
}

export async function forgetExpiredResetLinks(): Promise<void> {
  await db().passwordReset.deleteMany({ where: { expiresAt: { lt: clock.now() } } });
}
