"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { hasLink } from "@/lib/client/api/links";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import { downloadHistoryContract, listErasContract, type ErasResource } from "@/lib/contract/eras";

/** An admin's button, with its credit and its outcome; nothing for others. It refreshes `useEras`. */
export function DownloadHistory({ eras }: { eras: ErasResource }): ReactNode {
  const t = useTranslations("history");
  const errorText = useErrorText();
  const client = useQueryClient();
  const download = useMutation({
    mutationFn: () => api(downloadHistoryContract, {}),
    onSuccess: () =>
      Promise.all([invalidate(client, listErasContract), invalidateDatasets(client)]),
  });
  if (!hasLink(eras, "download")) return null;
  return (
    <div className="flex flex-col gap-2">
      <Button className="self-start" busy={download.isPending} onClick={() => download.mutate()}>
        <Download aria-hidden /> {t(eras.available ? "renew" : "download")}
      </Button>
      <p className="text-xs text-muted">{t("credit")}</p>
      <Notice tone="success">{download.isSuccess && t("downloaded")}</Notice>
      <Notice tone="error">{download.isError && errorText(download.error)}</Notice>
    </div>
  );
}
