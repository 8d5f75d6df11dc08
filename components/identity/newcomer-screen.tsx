"use client";

import { useQuery } from "@tanstack/react-query";
import { useLocale, useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { CurrencySelect } from "@/components/account/currency-select";
import { AuthCard } from "@/components/auth/auth-card";
import { Button } from "@/components/ui/button";
import { Field, Input, Select } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { contractQuery } from "@/lib/client/api/contract-query";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import {
  getNewcomerContract,
  identitySignUpContract,
  type Newcomer,
} from "@/lib/contract/identity";
import { languageOf, LANGUAGES } from "@/lib/contract/language";

function NewcomerForm({ newcomer, next }: { newcomer: Newcomer; next: string }): ReactNode {
  const t = useTranslations();
  const { restartAt } = useSession();
  const language = languageOf(useLocale());
  const currency = language === "EN" ? "USD" : "EUR";
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    identitySignUpContract.body,
    {
      defaultValues: { id: "", language, currency },
      toInput: (values) => ({ ...values, id: values.id.trim() }),
      onSubmit: (body) => api(identitySignUpContract, { body }).then(() => restartAt(next)),
    },
  );
  const who = [newcomer.fullName, newcomer.email].filter(Boolean).join(" · ");
  return (
    <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
      {who && <p className="font-medium wrap-anywhere">{who}</p>}
      {newcomer.takenEmail && (
        <Notice tone="warn">
          {t("identity.finish.emailTaken", { email: newcomer.takenEmail })}{" "}
          <Link href="/sign-in?next=%2Faccount" className="underline">
            {t("identity.finish.signInToLink")}
          </Link>
        </Notice>
      )}
      <Field label={t("auth.username")} hint={t("auth.usernameHint")} error={errorOf("id")}>
        <Input
          autoComplete="username"
          autoCapitalize="none"
          spellCheck={false}
          {...form.register("id")}
        />
      </Field>
      <Field label={t("account.preferences.language")} error={errorOf("language")}>
        <Select {...form.register("language")}>
          {LANGUAGES.map((code) => (
            <option key={code} value={code}>
              {t(`common.language.${code}`)}
            </option>
          ))}
        </Select>
      </Field>
      <Field label={t("auth.currency")} hint={t("auth.currencyHint")} error={errorOf("currency")}>
        <CurrencySelect {...form.register("currency")} />
      </Field>
      <Notice tone="error">{formError}</Notice>
      <Button
        type="submit"
        variant="primary"
        busy={isSubmitting || form.formState.isSubmitSuccessful}
      >
        {t("auth.signUp.submit")}
      </Button>
    </form>
  );
}

/** The first sign-in with the identity provider, which knows no username, language or currency. */
export function NewcomerScreen({ next }: { next: string }): ReactNode {
  const t = useTranslations("identity.finish");
  const newcomer = useQuery({ ...contractQuery(getNewcomerContract, {}), staleTime: Infinity });
  const footer = (
    <Link href={`/sign-in?next=${encodeURIComponent(next)}`} className="link">
      {t("back")}
    </Link>
  );
  return (
    <AuthCard title={t("title")} description={t("text")} footer={footer}>
      <QueryState query={newcomer} notFound={<Notice tone="error">{t("expired")}</Notice>}>
        {(data) => <NewcomerForm newcomer={data} next={next} />}
      </QueryState>
    </AuthCard>
  );
}
