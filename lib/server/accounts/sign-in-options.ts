import type { SignInOptions } from "@/lib/contract/sign-in-options";
import { db } from "../runtime/database";
import { INSTALL_ROW_ID } from "../runtime/install";

export async function signInOptions(): Promise<SignInOptions> {
  const { signUpOpen } = await db().install.findUniqueOrThrow({ where: { id: INSTALL_ROW_ID } });
  return {
    provider: null,
    signUpOpen,
    resetByMail: false,
  };
}
