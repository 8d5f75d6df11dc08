"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useAuthPaths } from "@/components/frame/sign-in-prompt";
import { ProviderSignIn } from "@/components/identity/provider-sign-in";
import { Button } from "@/components/ui/button";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useSession } from "@/lib/client/account/session";
import { useSignUpOpen } from "@/lib/client/account/use-sign-up-open";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { signInContract } from "@/lib/contract/users";
import { AuthCard } from "./auth-card";
import { PasswordInput } from "./password-input";

export function SignInScreen({ next }: { next: string }): ReactNode {
  const t = useTranslations("auth");
  const { restartAt } = useSession();
  const paths = useAuthPaths();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(signInContract.body, {
    // An empty default would wipe what the browser filled in before the scripts arrived.
    defaultValues: { id: undefined, password: undefined },
    onSubmit: (body) => api(signInContract, { body }).then(() => restartAt(next)),
  });
  const footer = useSignUpOpen() ? (
    <>
      {t("signIn.noAccount")}{" "}
      <Link href={paths.signUp} className="link">
        {t("signUp.title")}
      </Link>
    </>
  ) : (
    t("signUp.closedText")
  );
  return (
    <AuthCard title={t("signIn.title")} description={t("signIn.text")} footer={footer}>
      <ProviderSignIn next={next} />
      <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
        <Field label={t("signIn.name")} error={errorOf("id")}>
          <Input
            autoComplete="username"
            autoCapitalize="none"
            spellCheck={false}
            {...form.register("id")}
          />
        </Field>
        <Field label={t("password")} error={errorOf("password")}>
          <PasswordInput autoComplete="current-password" {...form.register("password")} />
        </Field>
        <Link href="/forgot-password" className="link self-start text-[13px]">
          {t("forgot.title")}
        </Link>
        <Notice tone="error">{formError}</Notice>
        <Button
          type="submit"
          variant="primary"
          busy={isSubmitting || form.formState.isSubmitSuccessful}
        >
          {t("signIn.title")}
        </Button>
      </form>
    </AuthCard>
  );
}
