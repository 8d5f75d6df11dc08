"use client";

import { DoorClosed } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useAuthPaths } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export function SignUpClosed(): ReactNode {
  const t = useTranslations("auth");
  const { signIn } = useAuthPaths();
  return (
    <EmptyState page icon={DoorClosed} title={t("signUp.closed")} text={t("signUp.closedText")}>
      <ButtonLink variant="primary" href={signIn}>
        {t("signIn.title")}
      </ButtonLink>
    </EmptyState>
  );
}
