"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SignInPrompt } from "@/components/frame/sign-in-prompt";
import { PageHeader } from "@/components/ui/page-header";
import { useSession } from "@/lib/client/account/session";
import { JoinCard } from "./join-card";

export function JoinScreen({ code }: { code: string }): ReactNode {
  const t = useTranslations("games.join");
  const { user } = useSession();
  if (!user) return <SignInPrompt page title={t("signIn")} />;
  return (
    <div className="mx-auto flex w-full max-w-sm flex-col gap-4 sm:mt-8">
      <PageHeader title={t("invitation")} description={t("as", { id: user.id })} />
      <JoinCard code={code} />
    </div>
  );
}
