"use client";

import { useMutation } from "@tanstack/react-query";
import { KeyRound } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { useIdentityProviderName } from "@/lib/client/account/identity-queries";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { MAX_NEXT_LENGTH, startIdentitySignInContract } from "@/lib/contract/identity";
import { FailureNotice } from "./failure-notice";

/** Stands above a password form, where the install has an identity provider. */
export function ProviderSignIn({ next }: { next: string }): ReactNode {
  const t = useTranslations("identity");
  const errorText = useErrorText();
  const name = useIdentityProviderName();
  const start = useMutation({
    mutationFn: () =>
      api(startIdentitySignInContract, {
        body: { next: next.length > MAX_NEXT_LENGTH ? "/" : next },
      }),
    onSuccess: ({ url }) => window.location.assign(url),
  });
  if (name === undefined) return null;
  return (
    <div className="mb-4 flex flex-col gap-4 border-b pb-4 last:mb-0 last:border-0 last:pb-0">
      {start.isIdle && <FailureNotice name={name} />}
      <Notice tone="error">{start.error && errorText(start.error)}</Notice>
      <Button busy={start.isPending} onClick={() => start.mutate()}>
        <KeyRound aria-hidden />
        <span className="truncate">{t("continue", { name })}</span>
      </Button>
    </div>
  );
}
