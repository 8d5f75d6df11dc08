"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import type { DatasetResource } from "@/lib/contract/datasets";

export function GeneratedNotice({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets.generate");
  return (
    <Notice tone="warn">
      {dataset.generated && t(dataset.model === "ECONOMY" ? "economyNotice" : "notice")}
    </Notice>
  );
}
