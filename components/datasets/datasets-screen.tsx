"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { HistoryCard } from "@/components/history/history-card";
import { PageHeader } from "@/components/ui/page-header";
import { DatasetList } from "./dataset-list";
import { FileGuide } from "./file-guide";
import { GenerateCard } from "./generate-card";
import { NewDatasetCard } from "./new-dataset-card";

export function DatasetsScreen(): ReactNode {
  const t = useTranslations("datasets");
  return (
    <MembersOnly>
      {() => (
        <>
          <PageHeader title={t("title")} description={t("text")} />
          <div className="grid items-start gap-4 lg:grid-cols-[1fr_22rem]">
            <div className="flex min-w-0 flex-col gap-4">
              <GenerateCard />
              <NewDatasetCard />
              <DatasetList />
            </div>
            <div className="flex min-w-0 flex-col gap-4">
              <HistoryCard />
              <FileGuide />
            </div>
          </div>
        </>
      )}
    </MembersOnly>
  );
}
