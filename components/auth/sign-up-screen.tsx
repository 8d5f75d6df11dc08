"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useAuthPaths } from "@/components/frame/sign-in-prompt";
import { ProviderSignIn } from "@/components/identity/provider-sign-in";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { signUpContract } from "@/lib/contract/users";
import { AuthCard } from "./auth-card";
import { NewAccountForm } from "./new-account-form";

export function SignUpScreen({ next }: { next: string }): ReactNode {
  const t = useTranslations("auth");
  const { restartAt } = useSession();
  const paths = useAuthPaths();
  const footer = (
    <>
      {t("signUp.hasAccount")}{" "}
      <Link href={paths.signIn} className="link">
        {t("signIn.title")}
      </Link>
    </>
  );
  return (
    <AuthCard title={t("signUp.title")} description={t("signUp.text")} footer={footer}>
      <ProviderSignIn next={next} />
      <NewAccountForm
        submitLabel={t("signUp.submit")}
        onSubmit={(body) => api(signUpContract, { body }).then(() => restartAt(next))}
      />
    </AuthCard>
  );
}
