"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { DATE_ORDERS, DECIMAL_MARKS } from "@/lib/contract/datasets";
import type { QueuedRowProps } from "./use-import-queue";

const ANSWERS = { dateOrder: DATE_ORDERS, decimalMark: DECIMAL_MARKS };

/** Asks what the file itself does not tell. Columns are chosen in the table below it. */
export function ReadingQuestion({ queued, queue }: QueuedRowProps): ReactNode {
  const t = useTranslations("datasets.import");
  const { question } = queued;
  if (!question || question === "columns") return <Notice tone="warn">{queued.error}</Notice>;
  return (
    <Notice tone="warn">
      {t(`questions.${question}`)}
      <div className="mt-2 flex flex-wrap gap-2">
        {ANSWERS[question].map((answer) => (
          <Button key={answer} size="sm" onClick={() => queue.read(queued, { [question]: answer })}>
            {t(`answers.${answer}`)}
          </Button>
        ))}
      </div>
    </Notice>
  );
}
