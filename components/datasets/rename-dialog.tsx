"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Dialog, DialogActions } from "@/components/ui/dialog";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import { changeDatasetContract, type DatasetResource } from "@/lib/contract/datasets";

export function RenameDialog(props: { dataset: DatasetResource; onClose: () => void }): ReactNode {
  const { dataset, onClose } = props;
  const t = useTranslations();
  const client = useQueryClient();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    changeDatasetContract.body,
    {
      defaultValues: { name: dataset.name },
      editsStored: true,
      onSubmit: async (body) => {
        await api(changeDatasetContract, { params: { id: dataset.id }, body });
        await invalidateDatasets(client);
        onClose();
      },
    },
  );
  return (
    <Dialog title={t("datasets.rename.title")} onClose={onClose}>
      <form noValidate onSubmit={submit} className="flex flex-col gap-4">
        <Field label={t("datasets.name")} error={errorOf("name")}>
          <Input autoComplete="off" {...form.register("name")} />
        </Field>
        <Notice tone="error">{formError}</Notice>
        <DialogActions>
          <Button onClick={onClose}>{t("common.cancel")}</Button>
          <Button type="submit" variant="primary" busy={isSubmitting}>
            {t("datasets.rename.confirm")}
          </Button>
        </DialogActions>
      </form>
    </Dialog>
  );
}
