"use client";

import { CircleCheck, FileSpreadsheet, X } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import type { DatasetResource } from "@/lib/contract/datasets";
import { AdjustmentChoice } from "./adjustment-choice";
import { FileColumns } from "./file-columns";
import { ImportForm } from "./import-form";
import { OverlapQuestion } from "./overlap-question";
import { ProgressBar } from "@/components/ui/progress-bar";
import { Sparkline } from "@/components/ui/sparkline";
import { tickerOf, type QueuedFile } from "./queued-file";
import { ReadingQuestion } from "./reading-question";
import type { ImportQueue } from "./use-import-queue";
import { useSpanText } from "./use-span-text";

interface QueuedFileRowProps {
  queued: QueuedFile;
  queue: ImportQueue;
  dataset: DatasetResource;
}

function Summary({ queued: { stage, preview, result } }: { queued: QueuedFile }): ReactNode {
  const t = useTranslations("datasets.import");
  const spanText = useSpanText();
  const read = result ?? preview;
  const instrumentCount = read?.instruments.length ?? 0;
  if (!read) return t(stage === "reading" ? "reading" : "unread");
  return [
    ...(instrumentCount > 1 ? [t("instruments", { count: instrumentCount })] : []),
    result
      ? t("imported", { count: result.imported })
      : t("rows", { count: preview?.rowCount ?? 0 }),
    spanText(read),
    ...(preview?.content === "PRICES"
      ? [t("splits", { count: read.splitCount }), t("dividends", { count: read.dividendCount })]
      : []),
    ...(read.skipped > 0 ? [t("skipped", { count: read.skipped })] : []),
    ...(read.doubts.length > 0 ? [t("doubts", { count: read.doubts.length })] : []),
  ].join(" · ");
}

function Warnings({ warnings }: { warnings: string[] }): ReactNode {
  const t = useTranslations("datasets.import");
  if (warnings.length === 0) return null;
  return (
    <details className="rounded-lg bg-warn-soft px-3 text-[13px] leading-5">
      <summary className="py-1.5 font-medium text-warn">
        {t("warnings", { count: warnings.length })}
      </summary>
      <ul className="list-disc pb-2 pl-4 wrap-anywhere">
        {warnings.map((warning, at) => (
          <li key={at}>{warning}</li>
        ))}
      </ul>
    </details>
  );
}

export function QueuedFileRow({ queued, queue, dataset }: QueuedFileRowProps): ReactNode {
  const t = useTranslations("datasets.import");
  const { file, stage, preview, result } = queued;
  const isEditable = stage === "ready" || stage === "importing";
  const ticker = tickerOf(queued);
  const isKnown = dataset.instruments.some((instrument) => instrument.ticker === ticker);
  return (
    <li aria-label={file.name} className="flex flex-col gap-3 border-t px-4 py-3">
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        {result ? (
          <CircleCheck aria-hidden className="size-5 text-gain" />
        ) : (
          <FileSpreadsheet aria-hidden className="size-5 text-muted" />
        )}
        <div className="min-w-0 flex-1">
          <p className="truncate font-medium">{file.name}</p>
          <p className="text-xs text-muted tabular-nums">
            <Summary queued={queued} />
          </p>
        </div>
        {isEditable && preview && (
          <Sparkline
            className="h-9 w-full max-sm:order-last sm:w-40"
            label={t("chart")}
            values={preview.closes.map(({ close }) => Number(close))}
          />
        )}
        <Button
          variant="ghost"
          size="icon"
          aria-label={t("dismiss", { name: file.name })}
          disabled={stage === "importing"}
          className="-mr-2 text-muted"
          onClick={() => queue.dismiss(queued)}
        >
          <X aria-hidden />
        </Button>
      </div>
      {queued.question && <ReadingQuestion queued={queued} queue={queue} />}
      {queued.layout && !result && preview?.content !== "HISTORY" && (
        <FileColumns
          key={JSON.stringify(queued.layout.columns)}
          layout={queued.layout}
          disabled={stage === "reading" || stage === "importing"}
          isOpen={queue.files.length === 1 || stage === "unread"}
          isAsked={queued.question === "columns"}
          onChoose={(columns) => queue.read(queued, { columns })}
        />
      )}
      {preview?.mayBeAdjusted && !result && <AdjustmentChoice queued={queued} queue={queue} />}
      {isEditable && <ImportForm queued={queued} queue={queue} />}
      {stage === "ready" && <OverlapQuestion queued={queued} queue={queue} />}
      {stage === "ready" && isKnown && <Notice>{t("known", { ticker })}</Notice>}
      <Warnings warnings={(result ?? preview)?.warnings ?? []} />
      {(stage === "reading" || stage === "importing") && (
        <ProgressBar label={t("uploading", { name: file.name })} fraction={queued.progress} />
      )}
      {!queued.question && <Notice tone="error">{queued.error}</Notice>}
      {stage === "unread" && !queued.question && (
        <Button size="sm" className="self-start" onClick={() => queue.read(queued)}>
          {t("retry")}
        </Button>
      )}
    </li>
  );
}
