"use client";

import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Checkbox } from "@/components/ui/field";
import { QueryState } from "@/components/ui/query-state";
import { api } from "@/lib/client/api/api";
import { contractQuery, invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { toast } from "@/lib/client/browser/toast";
import { listAuditRecordsContract } from "@/lib/contract/audit";
import {
  getInstallSettingsContract,
  replaceInstallSettingsContract,
} from "@/lib/contract/install-settings";

export function SignUpCard(): ReactNode {
  const t = useTranslations("admin.signUp");
  const client = useQueryClient();
  const errorText = useErrorText();
  const settings = useQuery(contractQuery(getInstallSettingsContract, {}));
  const change = useMutation({
    scope: { id: "sign-up" },
    mutationFn: (signUpOpen: boolean) =>
      api(replaceInstallSettingsContract, { body: { signUpOpen } }),
    onSuccess: ({ signUpOpen }) => toast.success(t(signUpOpen ? "opened" : "closed")),
    onError: (error) => toast.error(errorText(error)),
    onSettled: () => invalidate(client, getInstallSettingsContract, listAuditRecordsContract),
  });
  return (
    <Card>
      <QueryState query={settings}>
        {({ signUpOpen }) => (
          <Checkbox
            label={t("label")}
            hint={t("hint")}
            checked={change.isPending ? change.variables : signUpOpen}
            onChange={({ target }) => change.mutate(target.checked)}
          />
        )}
      </QueryState>
    </Card>
  );
}
