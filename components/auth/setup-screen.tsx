"use client";

import { Unlink } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { useSession } from "@/lib/client/account/session";
import { api } from "@/lib/client/api/api";
import { createFirstAdminContract } from "@/lib/contract/users";
import { AuthCard } from "./auth-card";
import { NewAccountForm } from "./new-account-form";

export function SetupScreen({ token }: { token: string }): ReactNode {
  const t = useTranslations("auth.setup");
  const { restartAt } = useSession();
  return (
    <AuthCard title={t("title")} description={t("text")}>
      <NewAccountForm
        submitLabel={t("submit")}
        onSubmit={(account) =>
          api(createFirstAdminContract, { body: { ...account, token } }).then(() => restartAt("/"))
        }
      />
    </AuthCard>
  );
}

export function DeadSetupLink(): ReactNode {
  const t = useTranslations();
  const { user } = useSession();
  return (
    <EmptyState page icon={Unlink} title={t("auth.setup.dead")} text={t("auth.setup.deadText")}>
      <ButtonLink variant="primary" href={user ? "/" : "/sign-in"}>
        {t(user ? "common.backHome" : "auth.signIn.title")}
      </ButtonLink>
    </EmptyState>
  );
}
