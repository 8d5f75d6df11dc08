"use client";

import { TriangleAlert } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";

export default function ErrorPage({ reset }: { reset: () => void }): ReactNode {
  const t = useTranslations("common");
  return (
    <EmptyState page icon={TriangleAlert} title={t("crashTitle")} text={t("crashText")}>
      <Button onClick={reset}>{t("retry")}</Button>
    </EmptyState>
  );
}
