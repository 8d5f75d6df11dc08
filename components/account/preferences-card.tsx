"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Field, Select } from "@/components/ui/field";
import { useChangeAccount } from "@/lib/client/account/use-change-account";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { LANGUAGES, localeOf } from "@/lib/contract/language";
import { accountChangesSchema, type UserResource } from "@/lib/contract/users";
import { CurrencySelect } from "./currency-select";

/** A choice that is saved as soon as it is made, and goes back if it is refused. */
function usePreference(user: UserResource, name: "language" | "currency", onSaved?: () => void) {
  const changeAccount = useChangeAccount();
  const errorText = useErrorText();
  const change = useMutation({
    // Arrow keys pass through several choices, which must arrive in order.
    scope: { id: name },
    mutationFn: (value: string) => changeAccount(accountChangesSchema.parse({ [name]: value })),
  });
  return {
    value: change.isPending ? change.variables : user[name],
    error: change.isError ? errorText(change.error) : undefined,
    choose: (value: string) => change.mutate(value, { onSuccess: onSaved }),
  };
}

export function PreferencesCard({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations();
  const language = usePreference(user, "language");
  const currency = usePreference(user, "currency", () => toast.success(t("account.saved")));
  return (
    <Card title={t("account.preferences.title")} description={t("account.preferences.text")}>
      <div className="grid gap-4 sm:grid-cols-2">
        <Field label={t("account.preferences.language")} error={language.error}>
          <Select value={language.value} onChange={({ target }) => language.choose(target.value)}>
            {LANGUAGES.map((code) => (
              <option key={code} value={code} lang={localeOf(code)}>
                {t(`common.language.${code}`)}
              </option>
            ))}
          </Select>
        </Field>
        <Field
          label={t("auth.currency")}
          hint={t(
            user.pupil
              ? "account.preferences.pupilCurrencyHint"
              : "account.preferences.currencyHint",
          )}
          error={currency.error}
        >
          <CurrencySelect
            value={currency.value}
            onChange={({ target }) => currency.choose(target.value)}
          />
        </Field>
      </div>
    </Card>
  );
}
