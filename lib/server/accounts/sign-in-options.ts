import type { SignInOptions } from "@/lib/contract/sign-in-options";
import { db } from "../runtime/database";
import { INSTALL_ROW_ID } from "../runtime/install";
import { settings } from "../runtime/settings";

export async function signInOptions(): Promise<SignInOptions> {
  const { signUpOpen } = await db().install.findUniqueOrThrow({ where: { id: INSTALL_ROW_ID } });
  const { identity } = settings();
  return {
    provider: identity && { name: identity.name },
    signUpOpen,
    resetByMail: settings().mail !== null,
  };
}
