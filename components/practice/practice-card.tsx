"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PractiseButton } from "./practise-button";

export function PracticeCard(): ReactNode {
  const t = useTranslations("practice");
  return (
    <Card title={t("title")}>
      <div className="flex justify-between gap-3 max-sm:flex-col sm:items-center">
        <p className="text-muted">{t("text")}</p>
        <PractiseButton label="start" />
      </div>
    </Card>
  );
}
