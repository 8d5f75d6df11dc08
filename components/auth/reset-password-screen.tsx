"use client";

import { useQuery } from "@tanstack/react-query";
import { Unlink } from "lucide-react";
import { useTranslations } from "next-intl";
import { useSyncExternalStore, type ReactNode } from "react";
import { Button, ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { api, isRefusal } from "@/lib/client/api/api";
import { contractQuery } from "@/lib/client/api/contract-query";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import {
  completePasswordResetContract,
  previewPasswordResetContract,
} from "@/lib/contract/password-resets";
import { AuthCard } from "./auth-card";
import { PasswordInput } from "./password-input";

function onHashChange(listener: () => void): () => void {
  window.addEventListener("hashchange", listener);
  return () => window.removeEventListener("hashchange", listener);
}

function NewPasswordForm({ token, userId }: { token: string; userId: string }): ReactNode {
  const t = useTranslations();
  const { restartAt } = useSession();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    completePasswordResetContract.body,
    {
      defaultValues: { password: "" },
      toInput: (values) => ({ ...values, token }),
      onSubmit: async (body) => {
        await api(completePasswordResetContract, { body });
        toast.success(t("account.password.changed"));
        restartAt("/");
      },
    },
  );
  return (
    <AuthCard title={t("auth.reset.title")} description={t("auth.reset.text", { id: userId })}>
      <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
        {/* Tells a password manager whose password this is. */}
        <input hidden readOnly autoComplete="username" value={userId} />
        <Field
          label={t("account.password.new")}
          hint={t("auth.passwordHint")}
          error={errorOf("password")}
        >
          <PasswordInput autoComplete="new-password" {...form.register("password")} />
        </Field>
        <Notice tone="error">{formError}</Notice>
        <Button
          type="submit"
          variant="primary"
          busy={isSubmitting || form.formState.isSubmitSuccessful}
        >
          {t("auth.reset.submit")}
        </Button>
      </form>
    </AuthCard>
  );
}

export function ResetPasswordScreen(): ReactNode {
  const t = useTranslations("auth.reset");
  // The server never sees the fragment, so the token is unknown until the page is in a browser.
  const token = useSyncExternalStore(
    onHashChange,
    () => window.location.hash.slice(1),
    () => null,
  );
  const query = useQuery({
    ...contractQuery(previewPasswordResetContract, { body: { token: token ?? "" } }),
    enabled: Boolean(token),
    staleTime: Infinity,
  });
  if (token === "" || isRefusal(query.error, 403) || isRefusal(query.error, 400)) {
    return (
      <EmptyState page icon={Unlink} title={t("dead")} text={t("deadText")}>
        <ButtonLink variant="primary" href="/forgot-password">
          {t("again")}
        </ButtonLink>
      </EmptyState>
    );
  }
  return (
    <QueryState query={query}>
      {({ userId }) => token && <NewPasswordForm key={token} token={token} userId={userId} />}
    </QueryState>
  );
}
