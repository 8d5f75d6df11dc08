"use client";

import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CurrencySelect } from "@/components/account/currency-select";
import { Button } from "@/components/ui/button";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { languageOf } from "@/lib/contract/language";
import { signUpSchema, type SignUp } from "@/lib/contract/users";
import { PasswordInput } from "./password-input";

interface NewAccountFormProps {
  submitLabel: string;
  onSubmit: (account: SignUp) => Promise<unknown>;
}

export function NewAccountForm({ submitLabel, onSubmit }: NewAccountFormProps): ReactNode {
  const t = useTranslations("auth");
  const language = languageOf(useLocale());
  const currency = language === "EN" ? "USD" : "EUR";
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(signUpSchema, {
    defaultValues: { id: "", email: "", password: "", fullName: "", currency },
    // A phone's keyboard puts a space after a word that it completes.
    toInput: (values) => ({ ...values, id: values.id.trim(), language }),
    onSubmit,
  });
  return (
    <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
      <Field label={t("username")} hint={t("usernameHint")} error={errorOf("id")}>
        <Input
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
          {...form.register("id")}
        />
      </Field>
      <Field label={t("email")} error={errorOf("email")}>
        <Input type="email" autoComplete="email" {...form.register("email")} />
      </Field>
      <Field label={t("password")} hint={t("passwordHint")} error={errorOf("password")}>
        <PasswordInput autoComplete="new-password" {...form.register("password")} />
      </Field>
      <Field label={t("fullName")} error={errorOf("fullName")}>
        <Input autoComplete="name" {...form.register("fullName")} />
      </Field>
      <Field label={t("currency")} hint={t("currencyHint")} error={errorOf("currency")}>
        <CurrencySelect defaultValue={currency} {...form.register("currency")} />
      </Field>
      <Notice tone="error">{formError}</Notice>
      <Button
        type="submit"
        variant="primary"
        busy={isSubmitting || form.formState.isSubmitSuccessful}
      >
        {submitLabel}
      </Button>
    </form>
  );
}
