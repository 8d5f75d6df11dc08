"use client";

import { ShieldX } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { ButtonLink } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { Segmented } from "@/components/ui/segmented";
import { AuditTab } from "./audit-tab";
import { BackupFailureNotice } from "./backup-failure-notice";
import { BackupsTab } from "./backups-tab";
import { GamesTab } from "./games-tab";
import { ProviderTab } from "./provider-tab";
import { ServiceFailures } from "./service-failures";
import { TransactionsTab } from "./transactions-tab";
import { UsersTab } from "./users-tab";

const TABS = ["transactions", "users", "games", "audit", "provider", "backups"] as const;

function AdminTabs(): ReactNode {
  const t = useTranslations("admin");
  const asked = useSearchParams().get("tab");
  const tab = TABS.find((name) => name === asked) ?? "transactions";
  return (
    <>
      <PageHeader title={t("title")} />
      <BackupFailureNotice />
      <ServiceFailures />
      <Segmented
        label={t("section")}
        className="max-sm:flex-wrap sm:self-start max-sm:[&_label]:basis-2/5"
        options={TABS.map((value) => ({ value, label: t(`${value}.title`) }))}
        value={tab}
        // A new address, because one tab's filters and page mean nothing in another.
        onChange={(name) => window.history.pushState(null, "", `?tab=${name}`)}
      />
      {tab === "transactions" && <TransactionsTab />}
      {tab === "users" && <UsersTab />}
      {tab === "games" && <GamesTab />}
      {tab === "audit" && <AuditTab />}
      {tab === "provider" && <ProviderTab />}
      {tab === "backups" && <BackupsTab />}
    </>
  );
}

export function AdminScreen(): ReactNode {
  const t = useTranslations();
  const refusal = (
    <EmptyState page icon={ShieldX} title={t("admin.forbidden")} text={t("admin.forbiddenText")}>
      <ButtonLink variant="primary" href="/">
        {t("common.backHome")}
      </ButtonLink>
    </EmptyState>
  );
  return <MembersOnly>{({ role }) => (role === "ADMIN" ? <AdminTabs /> : refusal)}</MembersOnly>;
}
