"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui/field";
import { Notice } from "@/components/ui/notice";
import type { QueuedRowProps } from "./use-import-queue";

/** For a file whose prices may have the dividends taken out, which no figure in it can prove. */
export function AdjustmentChoice({ queued, queue }: QueuedRowProps): ReactNode {
  const t = useTranslations("datasets.import.adjustment");
  const isUndone = queued.choices.adjustment === "DIVIDENDS";
  return (
    <Notice quiet tone={isUndone ? "info" : "warn"}>
      <p className="mb-2">{t("text")}</p>
      <Checkbox
        label={t("label")}
        hint={t("hint")}
        checked={isUndone}
        disabled={queued.stage === "importing"}
        onChange={() => queue.read(queued, { adjustment: isUndone ? undefined : "DIVIDENDS" })}
      />
    </Notice>
  );
}
