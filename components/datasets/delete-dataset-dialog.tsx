"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { toast } from "@/lib/client/browser/toast";
import { deleteDatasetContract, type DatasetResource } from "@/lib/contract/datasets";

interface DeleteDatasetDialogProps {
  dataset: DatasetResource;
  onDeleted: () => void;
  onClose: () => void;
}

export function DeleteDatasetDialog(props: DeleteDatasetDialogProps): ReactNode {
  const t = useTranslations("datasets.delete");
  const { id, name } = props.dataset;
  const erase = async (): Promise<void> => {
    await api(deleteDatasetContract, { params: { id } });
    toast.success(t("done"));
    props.onDeleted();
  };
  return (
    <ConfirmDialog
      title={t("question", { name })}
      description={t("text")}
      confirmLabel={t("confirm")}
      onConfirm={erase}
      onClose={props.onClose}
    />
  );
}
