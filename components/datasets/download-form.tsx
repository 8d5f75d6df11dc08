"use client";

import { useQueryClient } from "@tanstack/react-query";
import { CloudDownload } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Field, Input } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useContractForm } from "@/lib/client/forms/use-contract-form";
import {
  listDownloadsContract,
  MAX_TICKERS_A_DOWNLOAD,
  startDownloadContract,
} from "@/lib/contract/downloads";
import { DOWNLOAD_PRESETS } from "./download-presets";

export function DownloadForm({ datasetId }: { datasetId: string }): ReactNode {
  const t = useTranslations("provider.download");
  const client = useQueryClient();
  const { form, submit, errorOf, formError, isSubmitting } = useContractForm(
    startDownloadContract.body,
    {
      defaultValues: { tickers: "", fromDate: "", toDate: "" },
      toInput: (values) => ({ ...values, tickers: values.tickers.match(/[^\s,;]+/g) ?? [] }),
      onSubmit: async (body) => {
        await api(startDownloadContract, { params: { id: datasetId }, body });
        await invalidate(client, listDownloadsContract);
      },
    },
  );
  return (
    <form noValidate onSubmit={submit} className="flex flex-col gap-3">
      <div role="group" aria-label={t("presets")} className="flex flex-wrap gap-2">
        {DOWNLOAD_PRESETS.map(({ name, ...values }) => (
          <Button key={name} size="sm" onClick={() => form.reset(values)}>
            {t(`preset.${name}`)}
          </Button>
        ))}
      </div>
      <Field
        label={t("tickers")}
        hint={t("tickersHint", { max: MAX_TICKERS_A_DOWNLOAD })}
        error={errorOf("tickers")}
      >
        <Input
          autoComplete="off"
          autoCapitalize="characters"
          spellCheck={false}
          {...form.register("tickers")}
        />
      </Field>
      <div className="grid gap-3 sm:grid-cols-2">
        {(["fromDate", "toDate"] as const).map((field) => (
          <Field key={field} label={t(field)} error={errorOf(field)}>
            <Input type="date" {...form.register(field)} />
          </Field>
        ))}
      </div>
      <p className="text-[13px] text-muted">{t("survivors")}</p>
      <Notice tone="error">{formError}</Notice>
      <Button type="submit" variant="primary" busy={isSubmitting} className="sm:self-start">
        <CloudDownload aria-hidden /> {t("start")}
      </Button>
    </form>
  );
}
