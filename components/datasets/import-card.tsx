"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { FileDrop } from "@/components/ui/file-drop";
import { Notice } from "@/components/ui/notice";
import { MEGABYTE } from "@/lib/client/forms/use-size-fault";
import { MAX_PRICE_FILE_BYTES, type DatasetResource } from "@/lib/contract/datasets";
import { findOverlaps } from "./overlaps";
import { QueuedFileRow } from "./queued-file-row";
import { useImportQueue, type ImportQueue } from "./use-import-queue";

const MAX_WAITING_FILES = 100;

function QueueSummary({ queue }: { queue: ImportQueue }): ReactNode {
  const t = useTranslations("datasets.import");
  const { files } = queue;
  const ready = files.filter(({ stage }) => stage === "ready");
  const imported = files.filter(({ stage }) => stage === "imported");
  const asking = ready.filter((queued) => findOverlaps(queued, files).length > 0).length;
  const isWorking = files.some(({ stage }) => stage === "reading" || stage === "importing");
  return (
    <div className="flex min-h-10 flex-wrap items-center gap-2 max-sm:*:grow">
      <p role="status" className="mr-auto text-[13px] text-muted tabular-nums max-sm:w-full">
        {t("status", { done: imported.length, total: files.length })}
        {asking > 0 && (
          <span className="text-warn"> · {t("overlap.waiting", { count: asking })}</span>
        )}
      </p>
      {imported.length > 0 && !isWorking && (
        <Button onClick={() => imported.forEach(queue.dismiss)}>{t("clear")}</Button>
      )}
      {files.length > 1 && (isWorking || ready.length > 0) && (
        <Button variant="primary" busy={isWorking} onClick={() => ready.forEach(queue.store)}>
          {t("all")}
        </Button>
      )}
    </div>
  );
}

export function ImportCard({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets.import");
  const queue = useImportQueue(dataset.id);
  const [leftOut, setLeftOut] = useState(0);
  const add = (chosen: File[]): void => {
    const room = MAX_WAITING_FILES - queue.files.filter(({ stage }) => stage !== "imported").length;
    queue.add(chosen.slice(0, room));
    setLeftOut(chosen.length - room);
  };
  return (
    <Card flush title={t("title")} description={t("text")}>
      <div className="flex flex-col gap-3 px-4 pb-4">
        <FileDrop
          multiple
          label={t("choose")}
          hint={t("hint", { megabytes: MAX_PRICE_FILE_BYTES / MEGABYTE })}
          accept=".csv,.tsv,.txt,.xlsx,.zip"
          onFiles={add}
        />
        {leftOut > 0 && (
          <Notice tone="warn">{t("tooMany", { max: MAX_WAITING_FILES, count: leftOut })}</Notice>
        )}
        {queue.files.length > 0 && <QueueSummary queue={queue} />}
      </div>
      <ul>
        {queue.files.map((queued) => (
          <QueuedFileRow key={queued.key} queued={queued} queue={queue} dataset={dataset} />
        ))}
      </ul>
    </Card>
  );
}
