import type { InstallSettings } from "@/lib/contract/install-settings";
import { ApiError } from "@/lib/server/1-runtime/answers/api-error";
import { db, inTransaction } from "@/lib/server/1-runtime/database/database";
import { INSTALL_ROW_ID } from "@/lib/server/1-runtime/database/install";
import { recordAudit } from "@/lib/server/2-callers/audit";
import type { Caller } from "@/lib/server/2-callers/caller";

export function readInstallSettings(): Promise<InstallSettings> {
  return db().install.findUniqueOrThrow({
    where: { id: INSTALL_ROW_ID },
    select: { signUpOpen: true },
  });
}

export async function replaceInstallSettings(
  admin: Caller,
  { signUpOpen }: InstallSettings,
): Promise<InstallSettings> {
  await inTransaction(async (tx) => {
    const { count } = await tx.install.updateMany({
      where: { id: INSTALL_ROW_ID, signUpOpen: !signUpOpen },
      data: { signUpOpen },
    });
    const action = signUpOpen ? "SIGN_UP_OPENED" : "SIGN_UP_CLOSED";
    if (count > 0) await recordAudit(tx, { action, actorId: admin.id });
  });
  return { signUpOpen };
}

export async function requireSignUpOpen(): Promise<void> {
  if (!(await readInstallSettings()).signUpOpen) throw new ApiError(403, "auth.sign.up.closed");
}
