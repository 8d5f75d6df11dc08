"use client";

import { useQueryClient } from "@tanstack/react-query";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ConfirmDialog } from "@/components/ui/confirm-dialog";
import { api } from "@/lib/client/api/api";
import { invalidateDatasets } from "@/lib/client/datasets/dataset-queries";
import {
  deleteDatasetInstrumentContract,
  deleteDatasetRatesContract,
} from "@/lib/contract/datasets";

interface RemoveSeriesDialogProps {
  id: string;
  /** Without one, the exchange rates are removed. */
  ticker: string | undefined;
  onClose: () => void;
}

export function RemoveSeriesDialog({ id, ticker, onClose }: RemoveSeriesDialogProps): ReactNode {
  const t = useTranslations("datasets.remove");
  const client = useQueryClient();
  const remove = async (): Promise<void> => {
    if (ticker) await api(deleteDatasetInstrumentContract, { params: { id, ticker } });
    else await api(deleteDatasetRatesContract, { params: { id } });
    await invalidateDatasets(client);
  };
  return (
    <ConfirmDialog
      title={ticker ? t("question", { ticker }) : t("rates.question")}
      description={t(ticker ? "text" : "rates.text")}
      confirmLabel={t("confirm")}
      onConfirm={remove}
      onClose={onClose}
    />
  );
}
