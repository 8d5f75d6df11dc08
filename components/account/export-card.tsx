"use client";

import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { useDataExport } from "@/lib/client/account/use-data-export";

export function ExportCard({ userId }: { userId: string }): ReactNode {
  const t = useTranslations("account.export");
  const download = useDataExport(userId);
  return (
    <Card title={t("title")} description={t("text")}>
      <Button className="max-sm:w-full" busy={download.isPending} onClick={() => download.mutate()}>
        <Download aria-hidden />
        {t("download")}
      </Button>
    </Card>
  );
}
