"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { PractiseButtons } from "./practise-button";

export function PracticeCard(): ReactNode {
  const t = useTranslations("practice");
  return (
    <Card title={t("title")}>
      <div className="flex justify-between gap-3 max-md:flex-col md:items-center">
        <p className="text-muted">{t("text")}</p>
        <PractiseButtons />
      </div>
    </Card>
  );
}
