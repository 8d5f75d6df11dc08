"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { useBackups } from "@/lib/client/account/admin-queries";
import { useFormat } from "@/lib/client/browser/format";

/** Above every tab, since nobody opens the backups' own until one is needed. */
export function BackupFailureNotice(): ReactNode {
  const t = useTranslations("admin.backups");
  const format = useFormat();
  const failure = useBackups().data?.failure;
  if (!failure) return null;
  const { cause, date, detail } = failure;
  return (
    <Notice tone={cause === "NOT_REMOVED" ? "warn" : "error"}>
      <p className="font-medium">{t(`failure.${cause}`, { time: format.moment(date) })}</p>
      <p>{t("detail", { detail })}</p>
    </Notice>
  );
}
