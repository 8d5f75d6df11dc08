"use client";

import type { ReactNode } from "react";
import { lazyDialog } from "@/components/ui/lazy-dialog";
import { useSession } from "@/lib/client/account/session";

const SignInAgainDialog = lazyDialog(
  async () => (await import("@/components/auth/sign-in-again-dialog")).SignInAgainDialog,
);

export function EndedSignIn(): ReactNode {
  const { user, hasEnded, resume } = useSession();
  return user && hasEnded && <SignInAgainDialog id={user.id} onClose={resume} />;
}
