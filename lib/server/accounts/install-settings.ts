import type { InstallSettings } from "@/lib/contract/install-settings";
import { ApiError } from "../http/api-error";
import { db, inTransaction } from "../runtime/database";
import { INSTALL_ROW_ID } from "../runtime/install";
import { recordAudit } from "./audit";
import type { Caller } from "./caller";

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
