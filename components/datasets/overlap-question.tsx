"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { findOverlaps } from "./overlaps";
import type { QueuedRowProps } from "./use-import-queue";
import { useSpanText } from "./use-span-text";

/** Two files with the same days of one ticker are mostly two instruments, one of them misnamed. */
export function OverlapQuestion({ queued, queue }: QueuedRowProps): ReactNode {
  const t = useTranslations("datasets.import.overlap");
  const spanText = useSpanText();
  const overlaps = findOverlaps(queued, queue.files);
  const [first] = overlaps;
  if (!first) return null;
  const count = overlaps.filter(({ other }) => other.stage === "ready").length;
  const { ticker, other } = first;
  return (
    // An import that was asked for in vain makes it an alert.
    <Notice tone={queued.isChecked ? "error" : "warn"}>
      {t("text", {
        name: other.file.name,
        ticker,
        span: spanText(first),
        more: overlaps.length - 1,
      })}{" "}
      {t("question")}
      <div className="mt-2 flex flex-wrap gap-2 *:max-w-full">
        <Button size="sm" onClick={() => queue.storeOver(queued)}>
          {count > 0 ? t("both", { count }) : t("replace")}
        </Button>
        <Button size="sm" onClick={() => queue.dismiss(queued)}>
          {t("leave")}
        </Button>
      </div>
    </Notice>
  );
}
