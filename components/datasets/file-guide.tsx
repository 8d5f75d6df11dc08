"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";

const SAMPLE = "Date,Open,High,Low,Close,Volume\n2024-01-31,10.5,11,10.2,10.8,9000";

export function FileGuide(): ReactNode {
  const t = useTranslations("datasets.guide");
  return (
    <Card title={t("title")}>
      <div className="text-[13px] leading-5">
        <h3 className="font-medium">{t("prices")}</h3>
        <p className="text-muted">{t("pricesText")}</p>
        <pre className="mt-2 rounded-lg bg-subtle px-3 py-2 text-xs whitespace-pre-wrap wrap-anywhere">
          {SAMPLE}
        </pre>
        <h3 className="mt-3 font-medium">{t("rates")}</h3>
        <p className="text-muted">{t("ratesText")}</p>
      </div>
    </Card>
  );
}
