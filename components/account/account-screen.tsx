"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { LinkCard } from "@/components/identity/link-card";
import { PageHeader } from "@/components/ui/page-header";
import { useFreshUser } from "@/lib/client/account/use-fresh-user";
import type { UserResource } from "@/lib/contract/users";
import { DeleteAccountCard } from "./delete-account-card";
import { DetailsCard } from "./details-card";
import { DevicesCard } from "./devices-card";
import { ExportCard } from "./export-card";
import { PasswordCard } from "./password-card";
import { PictureCard } from "./picture-card";
import { PreferencesCard } from "./preferences-card";
import { PrivacyCard } from "./privacy-card";
import { TokensCard } from "./tokens-card";

function Account({ drawn }: { drawn: UserResource }): ReactNode {
  const t = useTranslations("account");
  const user = useFreshUser(drawn);
  return (
    <div className="mx-auto flex w-full max-w-3xl flex-col gap-4">
      <PageHeader title={t("title")} description={t("signedInAs", { id: user.id })} />
      <PictureCard user={user} />
      <DetailsCard user={user} />
      <PrivacyCard user={user} />
      <PreferencesCard user={user} />
      <LinkCard />
      <PasswordCard userId={user.id} />
      <DevicesCard />
      <TokensCard />
      <ExportCard userId={user.id} />
      {!user.pupil && <DeleteAccountCard userId={user.id} />}
    </div>
  );
}

export function AccountScreen(): ReactNode {
  return <MembersOnly>{(user) => <Account drawn={user} />}</MembersOnly>;
}
