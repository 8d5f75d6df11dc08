"use client";

import { useMutation } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { useChangeAccount } from "@/lib/client/account/use-change-account";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import type { UserResource } from "@/lib/contract/users";

export function PrivacyCard({ user }: { user: UserResource }): ReactNode {
  const t = useTranslations("account");
  const changeAccount = useChangeAccount();
  const errorText = useErrorText();
  const [choice, setChoice] = useState<boolean | null>(null);
  const change = useMutation({
    // Quick clicks must arrive in order.
    scope: { id: "shareTrades" },
    mutationFn: (shareTrades: boolean) => changeAccount({ shareTrades }),
  });
  const choose = (shareTrades: boolean): void => {
    setChoice(shareTrades);
    change.mutate(shareTrades, {
      onSuccess: () => toast.success(t("saved")),
      onSettled: () => setChoice(null),
    });
  };
  return (
    <Card title={t("privacy.title")} description={t("preferences.text")}>
      <div className="flex flex-col gap-3">
        <Checkbox
          label={t("privacy.shareTrades")}
          hint={t("privacy.shareTradesHint")}
          checked={choice ?? user.shareTrades}
          onChange={({ target }) => choose(target.checked)}
        />
        <Notice tone="error">{change.isError && errorText(change.error)}</Notice>
      </div>
    </Card>
  );
}
