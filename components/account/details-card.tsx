"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { PasswordInput } from "@/components/auth/password-input";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useChangeAccount } from "@/lib/client/account/use-change-account";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { accountChangesSchema, MAX_HEADLINE_LENGTH, type UserResource } from "@/lib/contract/users";

export function DetailsCard({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations();
  const changeAccount = useChangeAccount();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(accountChangesSchema, {
    defaultValues: {
      fullName: user.fullName ?? "",
      email: user.email ?? "",
      headline: user.headline ?? "",
      currentPassword: "",
    },
    editsStored: true,
    // A pupil, or an admin made from the settings, has no address, and need not give one.
    toInput: (values) => ({
      ...values,
      email: values.email || (user.email ? "" : null),
      currentPassword: values.currentPassword || undefined,
    }),
    onSubmit: async (body) => {
      await changeAccount(body);
      form.setValue("currentPassword", "");
      toast.success(t("account.saved"));
    },
  });
  // The server says when a new address needs it. It then stays, though typing clears the error.
  const [asksPassword, setAsksPassword] = useState(false);
  if (!asksPassword && errorOf("currentPassword")) setAsksPassword(true);
  const lockable = user.nameLocked && { readOnly: true, className: "bg-subtle! text-muted" };
  return (
    <Card title={t("account.details.title")}>
      <form noValidate onSubmit={submit} className="flex flex-col gap-4">
        <div className="grid gap-4 sm:grid-cols-2">
          <Field
            label={t("auth.fullName")}
            hint={t(user.nameLocked ? "account.details.locked" : "account.details.nameHint")}
            error={errorOf("fullName")}
          >
            <Input autoComplete="name" {...lockable} {...form.register("fullName")} />
          </Field>
          <Field
            label={t("auth.email")}
            hint={t(user.email ? "account.details.emailHint" : "account.details.noEmailHint")}
            error={errorOf("email")}
          >
            <Input type="email" autoComplete="email" {...form.register("email")} />
          </Field>
        </div>
        <Field
          label={t("account.details.headline")}
          hint={t(user.nameLocked ? "account.details.locked" : "account.details.headlineHint", {
            max: MAX_HEADLINE_LENGTH,
          })}
          error={errorOf("headline")}
        >
          <Input autoComplete="off" {...lockable} {...form.register("headline")} />
        </Field>
        {asksPassword && (
          <Field label={t("account.password.current")} error={errorOf("currentPassword")}>
            <PasswordInput
              autoFocus
              autoComplete="current-password"
              {...form.register("currentPassword")}
            />
          </Field>
        )}
        <Notice tone="error">{formError}</Notice>
        <Button type="submit" busy={isSubmitting} className="sm:self-start">
          {t("account.details.save")}
        </Button>
      </form>
    </Card>
  );
}
