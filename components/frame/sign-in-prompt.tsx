"use client";

import { LockKeyhole } from "lucide-react";
import { useTranslations } from "next-intl";
import { usePathname, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { useSession } from "@/lib/client/account/session";
import { useSignUpOpen } from "@/lib/client/account/use-sign-up-open";
import type { UserResource } from "@/lib/contract/users";

const AUTH_PAGES = ["/sign-in", "/sign-up", "/setup"];

/** The addresses for signing in and up that lead back to this page. */
export function useAuthPaths(): { signIn: string; signUp: string } {
  const pathname = usePathname();
  const search = useSearchParams();
  // Not `search.size`, which Safari 16 lacks.
  const here = search.toString() ? `${pathname}?${search.toString()}` : pathname;
  const next = AUTH_PAGES.includes(pathname) ? search.get("next") : here;
  const query = next && next !== "/" ? `?next=${encodeURIComponent(next)}` : "";
  return { signIn: `/sign-in${query}`, signUp: `/sign-up${query}` };
}

export function SignInPrompt(props: { title: string; page?: boolean }): ReactNode {
  const t = useTranslations();
  const { signIn, signUp } = useAuthPaths();
  const signUpOpen = useSignUpOpen();
  const text = t(signUpOpen ? "frame.signInText" : "auth.signUp.closedText");
  return (
    <EmptyState icon={LockKeyhole} text={text} {...props}>
      {signUpOpen && (
        <ButtonLink variant="primary" href={signUp}>
          {t("frame.signUp")}
        </ButtonLink>
      )}
      <ButtonLink href={signIn}>{t("frame.signIn")}</ButtonLink>
    </EmptyState>
  );
}

/** Asks a visitor to sign in instead of showing the page. */
export function MembersOnly(props: { children: (user: UserResource) => ReactNode }): ReactNode {
  const t = useTranslations("frame");
  const { user } = useSession();
  return user ? props.children(user) : <SignInPrompt page title={t("signInTitle")} />;
}
