"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PasswordInput } from "@/components/auth/password-input";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Field } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useIdentityLink, useIdentityProviderName } from "@/lib/client/account/identity-queries";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import {
  getIdentityLinkContract,
  startIdentityLinkContract,
  unlinkIdentityContract,
} from "@/lib/contract/identity";
import { FailureNotice } from "./failure-notice";

interface ActionProps {
  name: string;
  hasPassword: boolean;
}

function LinkForm({ name, hasPassword }: ActionProps): ReactNode {
  const t = useTranslations("identity.link");
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    startIdentityLinkContract.body,
    {
      defaultValues: { currentPassword: "" },
      toInput: (values) => (hasPassword ? values : {}),
      onSubmit: (body) =>
        api(startIdentityLinkContract, { body }).then(({ url }) => window.location.assign(url)),
    },
  );
  return (
    <form noValidate method="post" onSubmit={submit} className="flex flex-col gap-4">
      {hasPassword && (
        <div className="grid gap-4 sm:grid-cols-2">
          <Field label={t("password")} error={errorOf("currentPassword")}>
            <PasswordInput autoComplete="current-password" {...form.register("currentPassword")} />
          </Field>
        </div>
      )}
      <Notice tone="error">{formError}</Notice>
      <Button type="submit" busy={isSubmitting} className="sm:self-start">
        <span className="truncate">{t("start", { name })}</span>
      </Button>
    </form>
  );
}

function UnlinkButton({ name, hasPassword }: ActionProps): ReactNode {
  const t = useTranslations("identity.link");
  const client = useQueryClient();
  const errorText = useErrorText();
  const unlink = useMutation({
    mutationFn: () => api(unlinkIdentityContract, {}),
    onSuccess: () => {
      toast.success(t("ended", { name }));
      return invalidate(client, getIdentityLinkContract);
    },
    onError: (error) => toast.error(errorText(error)),
  });
  if (!hasPassword) return <p className="text-muted">{t("passwordFirst")}</p>;
  return (
    <Button busy={unlink.isPending} className="sm:self-start" onClick={() => unlink.mutate()}>
      {t("end")}
    </Button>
  );
}

export function LinkCard(): ReactNode {
  const t = useTranslations("identity.link");
  const name = useIdentityProviderName();
  const link = useIdentityLink();
  if (name === undefined || !link) return null;
  const Action = link.linked ? UnlinkButton : LinkForm;
  return (
    <Card title={t("title", { name })} description={t(link.linked ? "on" : "off", { name })}>
      <div className="flex flex-col gap-4">
        <FailureNotice name={name} />
        <Action name={name} hasPassword={link.hasPassword} />
      </div>
    </Card>
  );
}
