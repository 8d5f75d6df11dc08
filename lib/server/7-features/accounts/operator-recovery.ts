import { randomBytes } from "node:crypto";
import { db, inTransaction, type Db } from "@/lib/server/1-runtime/database/database";
import { recordAudit } from "@/lib/server/2-callers/audit";
import { replacePassword } from "./password-resets";
import { hashPassword } from "./passwords";
import { signUp } from "./sign-up";

// For the command line. Whoever can reach the database needs no sign-in, so there is no caller.

function generatePassword(): string {
  return randomBytes(12).toString("hex");
}

function audit(
  tx: Db,
  action: "PASSWORD_RESET_BY_COMMAND" | "ADMIN_CREATED_BY_COMMAND",
  subjectId: string,
): Promise<void> {
  return recordAudit(tx, { action, actorId: null, subjectId });
}

export function findUserByName(name: string): Promise<{ id: string; disabled: boolean } | null> {
  return db().user.findUnique({
    where: { lowerId: name.toLowerCase() },
    select: { id: true, disabled: true },
  });
}

/** Returns the new password. */
export async function resetPasswordAsOperator(id: string): Promise<string> {
  const password = generatePassword();
  const passwordHash = await hashPassword(password);
  await inTransaction(async (tx) => {
    await replacePassword(tx, id, passwordHash);
    await audit(tx, "PASSWORD_RESET_BY_COMMAND", id);
  });
  return password;
}

/** Returns the new admin's password. The set-up link, if one is open, stops working. */
export async function createAdminAsOperator(id: string): Promise<string> {
  const password = generatePassword();
  await signUp(
    { id, password, email: null },
    {
      role: "ADMIN",
      language: "EN",
      precondition: async (tx) => {
        await tx.install.updateMany({ data: { setupToken: null } });
      },
    },
  );
  await audit(db(), "ADMIN_CREATED_BY_COMMAND", id);
  return password;
}
