"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordInput } from "@/components/auth/password-input";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useIdentityLink } from "@/lib/client/account/identity-queries";
import { useChangeAccount } from "@/lib/client/account/use-change-account";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { accountChangesSchema } from "@/lib/contract/users";

export function PasswordCard({ userId }: { userId: string }): ReactNode {
  const t = useTranslations();
  const changeAccount = useChangeAccount();
  const { hasPassword = true, linked = false } = useIdentityLink() ?? {};
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(accountChangesSchema, {
    defaultValues: { currentPassword: "", password: "" },
    toInput: (values) => (hasPassword ? values : { password: values.password }),
    onSubmit: async (body): Promise<void> => {
      await changeAccount(body);
      form.reset();
      toast.success(t("account.password.changed"));
    },
  });
  return (
    <Card
      title={t("auth.password")}
      description={t(hasPassword ? "account.password.text" : "account.password.noneText")}
    >
      <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={userId} />
        <div className="grid gap-4 sm:grid-cols-2">
          {hasPassword && (
            <Field label={t("account.password.current")} error={errorOf("currentPassword")}>
              <PasswordInput
                autoComplete="current-password"
                {...form.register("currentPassword")}
              />
            </Field>
          )}
          <Field
            label={t("account.password.new")}
            hint={t("auth.passwordHint")}
            error={errorOf("password")}
          >
            <PasswordInput autoComplete="new-password" {...form.register("password")} />
          </Field>
        </div>
        {linked && hasPassword && (
          <p className="text-[13px] text-muted">{t("account.password.relink")}</p>
        )}
        <Notice tone="error">{formError}</Notice>
        <Button type="submit" busy={isSubmitting} className="sm:self-start">
          {t(hasPassword ? "account.password.change" : "account.password.set")}
        </Button>
      </form>
    </Card>
  );
}
