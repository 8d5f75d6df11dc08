"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { requestPasswordResetContract } from "@/lib/contract/password-resets";
import { AuthCard } from "./auth-card";

function RequestForm(): ReactNode {
  const t = useTranslations("auth");
  const [sentTo, setSentTo] = useState<string>();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    requestPasswordResetContract.body,
    {
      defaultValues: { email: undefined },
      onSubmit: async (body) => {
        setSentTo(undefined);
        await api(requestPasswordResetContract, { body });
        setSentTo(body.email);
      },
    },
  );
  return (
    <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
      <Field label={t("email")} error={errorOf("email")}>
        <Input type="email" autoComplete="email" {...form.register("email")} />
      </Field>
      <Notice tone="error">{formError}</Notice>
      <Notice tone="success">{sentTo && t("forgot.sent", { email: sentTo })}</Notice>
      <Button type="submit" variant="primary" busy={isSubmitting}>
        {t("forgot.submit")}
      </Button>
    </form>
  );
}

export function ForgotPasswordScreen({ byMail }: { byMail: boolean }): ReactNode {
  const t = useTranslations("auth.forgot");
  const footer = (
    <Link href="/sign-in" className="link">
      {t("back")}
    </Link>
  );
  return (
    <AuthCard title={t("title")} description={t(byMail ? "text" : "noMail")} footer={footer}>
      <div className="flex flex-col gap-4">
        {byMail ? <RequestForm /> : <p>{t("askAdmin")}</p>}
        <p className={byMail ? "text-[13px] text-muted" : undefined}>{t("askTeacher")}</p>
      </div>
    </AuthCard>
  );
}
