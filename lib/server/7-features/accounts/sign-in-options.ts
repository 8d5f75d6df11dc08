import type { SignInOptions } from "@/lib/contract/sign-in-options";
import { db } from "@/lib/server/1-runtime/database/database";
import { INSTALL_ROW_ID } from "@/lib/server/1-runtime/database/install";
import { settings } from "@/lib/server/1-runtime/process/settings";

export async function signInOptions(): Promise<SignInOptions> {
  const { signUpOpen } = await db().install.findUniqueOrThrow({ where: { id: INSTALL_ROW_ID } });
  const { identity } = settings();
  return {
    provider: identity && { name: identity.name },
    signUpOpen,
    resetByMail: settings().mail !== null,
  };
}
