"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import { hasLink } from "@/lib/client/api/links";
import { useEras } from "@/lib/client/datasets/era-queries";
import { DownloadHistory } from "./download-history";

export function HistoryCard(): ReactNode {
  const t = useTranslations("history");
  return (
    <Card title={t("title")} description={t("text")}>
      <QueryState query={useEras()}>
        {(eras) => (
          <div className="flex flex-col gap-3 text-[13px]">
            {eras.available ? (
              <p>
                {t("ready", {
                  first: String(eras.firstStartYear),
                  last: String(eras.lastStartYear),
                })}
              </p>
            ) : (
              !hasLink(eras, "download") && <p>{t("askAdmin")}</p>
            )}
            <DownloadHistory eras={eras} />
          </div>
        )}
      </QueryState>
    </Card>
  );
}
