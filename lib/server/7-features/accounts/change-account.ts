import { AUDITED_FIELDS } from "@/lib/contract/audit";
import type { AccountChanges } from "@/lib/contract/users";
import { violationAt } from "@/lib/contract/violations";
import { invalid } from "@/lib/server/1-runtime/answers/api-error";
import { inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { settings } from "@/lib/server/1-runtime/process/settings";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";
import { slowedGuess } from "@/lib/server/2-callers/guesses";
import { endOtherSessions } from "@/lib/server/2-callers/sessions";
import { getAccountToChange, withDetailsFor, type Account } from "./account";
import { hashPassword, isPassword } from "./passwords";
import { revokeCredentials } from "./revoke-credentials";
import { announceNames, requireUnlocked } from "./shown-name";
import { refusingTaken } from "./taken";

const FREE_GUESSES = 5;

/** An account that signs in through the identity provider alone has none to ask for. */
export async function requireCurrentPassword(
  account: Account,
  typed: string | undefined,
): Promise<void> {
  if (account.passwordHash === null) return;
  if (typed === undefined) throw invalid(violationAt("currentPassword", "currentPasswordNeeded"));
  const counter = { name: `current password of ${account.id}`, freeGuesses: FREE_GUESSES };
  if (await slowedGuess([counter], () => isPassword(typed, account.passwordHash))) return;
  throw invalid(violationAt("currentPassword", "currentPasswordWrong"));
}

async function auditChanges(
  tx: Db,
  admin: Caller,
  account: Account,
  sent: Readonly<Record<string, unknown>>,
): Promise<void> {
  const parties = { actorId: admin.id, subjectId: account.id };
  const fields = AUDITED_FIELDS.filter(
    (name) => sent[name] !== undefined && sent[name] !== account[name],
  );
  if (fields.length > 0)
    await recordAudit(tx, { action: "DETAILS_CHANGED", ...parties, detail: { fields } });
  if (sent.password !== undefined) await recordAudit(tx, { action: "PASSWORD_SET", ...parties });
}

/** Changes the fields that are sent. The currency is for portfolios yet to open: no money moves. */
export async function changeAccount(
  caller: Caller,
  sentId: string,
  { password, currentPassword, ...details }: AccountChanges,
): Promise<Account> {
  const account = await getAccountToChange(caller, sentId);
  const { email } = details;
  if (email === null && account.email !== null) throw invalid(violationAt("email", "required"));
  // Where reset links are mailed, a new address is as good as a new password.
  const movesMail =
    settings().mail !== null && Boolean(email) && email?.toLowerCase() !== account.lowerEmail;
  if ((password !== undefined || movesMail) && caller.id === account.id) {
    await requireCurrentPassword(account, currentPassword);
  }
  const passwordHash = password === undefined ? undefined : await hashPassword(password);
  return refusingTaken({ email }, () =>
    inTransaction(async (tx) => {
      await requireUnlocked(tx, caller, details);
      if (caller.id !== account.id)
        await auditChanges(tx, caller, account, { ...details, password });
      const changed = await tx.user.update({
        where: { id: account.id },
        data: { ...details, lowerEmail: email?.toLowerCase(), passwordHash },
        include: withDetailsFor(caller),
      });
      if (account.pupil && changed.fullName !== account.fullName)
        await announceNames(tx, [account.id]);
      if (passwordHash) {
        await endOtherSessions(tx, account.id, caller);
        await revokeCredentials(tx, account.id);
      }
      return changed;
    }),
  );
}

/** As a change, but a name or headline that is left out is removed. Sharing stays as it is. */
export function replaceAccount(
  caller: Caller,
  sentId: string,
  details: AccountChanges,
): Promise<Account> {
  const { fullName = null, headline = null } = details;
  return changeAccount(caller, sentId, { ...details, fullName, headline });
}
