"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import { useEffect, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { CauseList } from "@/components/ui/cause-list";
import { Notice } from "@/components/ui/notice";
import { ProgressBar } from "@/components/ui/progress-bar";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import {
  deleteDownloadContract,
  listDownloadsContract,
  type DownloadResource,
} from "@/lib/contract/downloads";

function Running({ download }: { download: DownloadResource }): ReactNode {
  const t = useTranslations("provider.download");
  const client = useQueryClient();
  const errorText = useErrorText();
  const { id: downloadId, datasetId: id, items } = download;
  const stop = useMutation({
    mutationFn: () => api(deleteDownloadContract, { params: { id, downloadId } }),
    onSettled: () =>
      Promise.all([invalidate(client, listDownloadsContract), invalidateDatasets(client)]),
  });
  const done = items.filter(({ status }) => status !== "WAITING").length;
  const next = items.find(({ status }) => status === "WAITING");
  return (
    <>
      <div className="flex items-center justify-between gap-3">
        <p className="font-medium">
          {next &&
            t(`fetching.${next.content}`, {
              ticker: next.ticker,
              at: done + 1,
              total: items.length,
            })}
        </p>
        <Button size="sm" busy={stop.isPending} onClick={() => stop.mutate()}>
          {t("stop")}
        </Button>
      </div>
      <ProgressBar label={t("progress")} fraction={done / items.length} />
      <p className="text-[13px] text-muted">
        {next?.reason} {t("carriesOn")}
      </p>
      <Notice tone="error">{stop.isError && errorText(stop.error)}</Notice>
    </>
  );
}

export function DownloadProgress({ download }: { download: DownloadResource }): ReactNode {
  const t = useTranslations("provider.download");
  const client = useQueryClient();
  const [prices = [], rates = []] = ["PRICES", "RATES"].map((kind) =>
    download.items.filter(({ content }) => content === kind),
  );
  const storedIn = (items: typeof prices): number =>
    items.filter(({ status }) => status === "STORED").length;
  const failedIn = (items: typeof prices): typeof prices =>
    items.filter(({ status }) => status === "FAILED");
  const storedItems = storedIn(download.items);
  useEffect(() => void invalidateDatasets(client), [client, download.id, storedItems]);
  return (
    <div className="flex flex-col gap-3">
      {download.status === "RUNNING" ? (
        <Running download={download} />
      ) : (
        <Notice tone={storedIn(prices) === prices.length ? "success" : "warn"}>
          {t("finished", { stored: storedIn(prices), total: prices.length })}
        </Notice>
      )}
      <CauseList label={t("failed")} failures={failedIn(prices)} />
      <CauseList label={t("failedRates")} failures={failedIn(rates)} />
    </div>
  );
}
