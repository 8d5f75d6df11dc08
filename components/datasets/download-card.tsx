"use client";

import { useQuery } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import { contractQuery } from "@/lib/client/api/contract-query";
import { useLatestDownload } from "@/lib/client/datasets/download-queries";
import { getProviderContract } from "@/lib/contract/provider";
import { DownloadForm } from "./download-form";
import { DownloadProgress } from "./download-progress";

function OpenDownloadCard({ datasetId }: { datasetId: string }): ReactNode {
  const t = useTranslations("provider.download");
  return (
    <Card title={t("title")} description={t("text")}>
      <QueryState query={useLatestDownload(datasetId)}>
        {(latest) => (
          <div className="flex flex-col gap-4">
            {latest && <DownloadProgress download={latest} />}
            {/* Hidden rather than removed, so that what was typed is there for another try. */}
            <div hidden={latest?.status === "RUNNING"}>
              <DownloadForm datasetId={datasetId} />
            </div>
          </div>
        )}
      </QueryState>
    </Card>
  );
}

export function DownloadCard({ datasetId }: { datasetId: string }): ReactNode {
  const t = useTranslations("provider.download");
  const { data: provider } = useQuery(contractQuery(getProviderContract, {}));
  if (!provider) return null;
  if (!provider.on) return <p className="px-1 text-[13px] text-muted">{t("providerOff")}</p>;
  return <OpenDownloadCard datasetId={datasetId} />;
}
