"use client";

import clsx from "clsx";
import { Trophy } from "lucide-react";
import { useTranslations } from "next-intl";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { MembersOnly } from "@/components/frame/sign-in-prompt";
import { HistoryNote } from "@/components/history/history-note";
import { Button, ButtonLink } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { lazyPart } from "@/components/ui/lazy-part";
import { NotFoundState } from "@/components/ui/not-found-state";
import { Notice } from "@/components/ui/notice";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { useSession } from "@/lib/client/account/session";
import { hasLink } from "@/lib/client/api/links";
import { playableSpan, tradedCurrencies } from "@/lib/client/datasets/dataset-coverage";
import { useDataset } from "@/lib/client/datasets/dataset-queries";
import type { DatasetResource } from "@/lib/contract/datasets";
import { CoverageCard } from "./coverage-card";
import { DeleteDatasetDialog } from "./delete-dataset-dialog";
import { DoubtsCard } from "./doubts-card";
import { FileGuide } from "./file-guide";
import { GeneratedNotice } from "./generated-notice";
import { ImportCard } from "./import-card";
import { PublishCard } from "./publish-card";
import { RenameButton } from "./rename-button";

const DownloadCard = lazyPart(async () => (await import("./download-card")).DownloadCard);

function HostCard({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets.host");
  const isPlayable = playableSpan(dataset) !== null;
  const currencies = tradedCurrencies(dataset);
  if (useSession().user?.pupil) return null;
  return (
    <Card title={t("title")}>
      <div className="flex flex-col gap-3">
        <p className="text-[13px] text-muted">{t(isPlayable ? "ready" : "notReady")}</p>
        {currencies.length > 1 && !dataset.rates && (
          <Notice tone="warn">{t("noRates", { currencies: currencies.join(", ") })}</Notice>
        )}
        {dataset.doubtCounts.OPEN > 0 && (
          <Notice tone="warn">{t("doubts", { count: dataset.doubtCounts.OPEN })}</Notice>
        )}
        {isPlayable && (
          <ButtonLink variant="primary" href={`/games/new?dataset=${dataset.id}`}>
            <Trophy aria-hidden /> {t("link")}
          </ButtonLink>
        )}
      </div>
    </Card>
  );
}

function DatasetDetails({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets");
  const router = useRouter();
  const [isDeleting, setDeleting] = useState(false);
  const mayImport = hasLink(dataset, "files");
  return (
    <>
      <PageHeader
        title={dataset.name}
        description={t("summary", { count: dataset.instruments.length })}
      >
        <ButtonLink href="/datasets">{t("all")}</ButtonLink>
        {hasLink(dataset, "delete") && <RenameButton dataset={dataset} />}
        {hasLink(dataset, "delete") && (
          <Button className="text-loss" onClick={() => setDeleting(true)}>
            {t("delete.confirm")}
          </Button>
        )}
      </PageHeader>
      <GeneratedNotice dataset={dataset} />
      <HistoryNote of={dataset} />
      <div className="grid items-start gap-4 lg:grid-cols-[1fr_22rem]">
        <div className="flex min-w-0 flex-col gap-4">
          {mayImport && <ImportCard dataset={dataset} />}
          <DoubtsCard dataset={dataset} />
          {mayImport && !dataset.realHistory && <DownloadCard datasetId={dataset.id} />}
          <CoverageCard dataset={dataset} />
        </div>
        <div className={clsx("flex min-w-0 flex-col gap-4", !mayImport && "max-lg:order-first")}>
          <HostCard dataset={dataset} />
          {hasLink(dataset, "publish") && <PublishCard dataset={dataset} />}
          {mayImport && <FileGuide />}
        </div>
      </div>
      {isDeleting && (
        <DeleteDatasetDialog
          dataset={dataset}
          onDeleted={() => router.replace("/datasets")}
          onClose={() => setDeleting(false)}
        />
      )}
    </>
  );
}

function DatasetById({ id }: { id: string }): ReactNode {
  const t = useTranslations("datasets");
  const back = { href: "/datasets", label: t("all") };
  return (
    <QueryState
      query={useDataset(id)}
      notFound={<NotFoundState title={t("notFound")} text={t("notFoundText")} back={back} />}
    >
      {(dataset) => <DatasetDetails dataset={dataset} />}
    </QueryState>
  );
}

export function DatasetScreen({ id }: { id: string }): ReactNode {
  return <MembersOnly>{() => <DatasetById id={id} />}</MembersOnly>;
}
