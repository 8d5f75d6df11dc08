"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import { changeDatasetContract, type DatasetResource } from "@/lib/contract/datasets";

export function PublishCard({
  dataset: { id, published },
}: {
  dataset: DatasetResource;
}): ReactNode {
  const t = useTranslations("datasets.publish");
  const errorText = useErrorText();
  const client = useQueryClient();
  const change = useMutation({
    mutationFn: () =>
      api(changeDatasetContract, { params: { id }, body: { published: !published } }),
    onSuccess: () => invalidateDatasets(client),
  });
  return (
    <Card title={t("title")} description={t(published ? "published" : "private")}>
      <div className="flex flex-col gap-3">
        <Notice tone="error">{change.isError && errorText(change.error)}</Notice>
        <Button busy={change.isPending} onClick={() => change.mutate()}>
          {t(published ? "withdraw" : "publish")}
        </Button>
      </div>
    </Card>
  );
}
