"use client";

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useFormatter, useNow, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button, buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { Notice } from "@/components/ui/notice";
import { QueryState } from "@/components/ui/query-state";
import { useBackups } from "@/lib/client/account/admin-queries";
import { api } from "@/lib/client/api/api";
import { invalidate } from "@/lib/client/api/contract-query";
import { useErrorText } from "@/lib/client/api/use-error-text";
import { useFormat } from "@/lib/client/browser/format";
import {
  downloadBackupContract,
  getBackupsContract,
  startBackupContract,
  type BackupResource,
  type BackupsResource,
} from "@/lib/contract/backups";
import { hrefOf } from "@/lib/contract/route-contract";
import { MINUTE_MS } from "@/lib/domain/time/time";

const SIZE = { style: "unit", maximumSignificantDigits: 2 } as const;

function Command({ children }: { children: string }): ReactNode {
  return (
    <code className="rounded-lg bg-subtle px-3 py-2 text-[13px] wrap-anywhere">{children}</code>
  );
}

function Age({ createdAt }: BackupResource): ReactNode {
  const t = useTranslations("admin.backups");
  const formatter = useFormatter();
  const now = useNow({ updateInterval: MINUTE_MS });
  const made = new Date(createdAt);
  const isFresh = Math.abs(now.getTime() - made.getTime()) < 2 * MINUTE_MS;
  return isFresh ? t("justNow") : formatter.relativeTime(made, now);
}

function StateCard({ state }: { state: BackupsResource }): ReactNode {
  const t = useTranslations("admin.backups");
  const client = useQueryClient();
  const errorText = useErrorText();
  const start = useMutation({
    mutationFn: () => api(startBackupContract, {}),
    onSuccess: () => invalidate(client, getBackupsContract),
  });
  const [last] = state.backups;
  const isBusy = state.running || start.isPending;
  return (
    <Card title={t("daily")} description={t("dailyText")}>
      <div className="flex flex-col gap-4">
        <dl className="flex flex-col gap-4">
          <Figure strong label={t("last")}>
            {last ? <Age {...last} /> : t("none")}
          </Figure>
          <Figure label={t("folder")}>{state.folder}</Figure>
        </dl>
        <Notice tone="error">{start.isError && errorText(start.error)}</Notice>
        <Button
          variant="primary"
          className="sm:self-start"
          busy={isBusy}
          onClick={() => start.mutate()}
        >
          {t(isBusy ? "running" : "start")}
        </Button>
      </div>
    </Card>
  );
}

function BackupRow({ name, kind, createdAt, bytes }: BackupResource): ReactNode {
  const t = useTranslations("admin.backups");
  const format = useFormat();
  const time = format.moment(createdAt);
  const [size, unit] = bytes < 1e6 ? [bytes / 1e3, "kilobyte"] : [bytes / 1e6, "megabyte"];
  return (
    <li className="flex items-center justify-between gap-3 py-2">
      <div className="min-w-0 tabular-nums">
        <p className="font-medium">{time}</p>
        <p className="text-[13px] text-muted">
          {t(`kind.${kind}`)} · {format.number(size, { ...SIZE, unit })}
        </p>
      </div>
      {/* A plain link, so that the browser streams it to the disk. */}
      <a
        download
        href={hrefOf(downloadBackupContract, { name })}
        aria-label={t("downloadLabel", { time })}
        className={buttonClass({ size: "sm" })}
      >
        <Download aria-hidden />
        {t("download")}
      </a>
    </li>
  );
}

function FilesCard({ backups }: { backups: BackupResource[] }): ReactNode {
  const t = useTranslations("admin.backups");
  return (
    <Card title={t("files")} description={t("filesText")}>
      <div className="flex flex-col gap-3">
        <Notice tone="warn">{t("secrets")}</Notice>
        <ul className="divide-y">
          {backups.map((backup) => (
            <BackupRow key={backup.name} {...backup} />
          ))}
        </ul>
        <p className="text-[13px] text-muted">{t("restore")}</p>
        <Command>{`npx paperstreet restore ${t("file")}`}</Command>
      </div>
    </Card>
  );
}

function OwnDatabaseCard(): ReactNode {
  const t = useTranslations("admin.backups");
  return (
    <Card title={t("own")}>
      <div className="flex flex-col gap-3">
        <p className="text-[13px] text-muted">{t("ownText")}</p>
        <Command>{`npx paperstreet backup ${t("file")}`}</Command>
      </div>
    </Card>
  );
}

export function BackupsTab(): ReactNode {
  return (
    <QueryState query={useBackups()}>
      {(state) => (
        <div className="grid items-start gap-4 lg:grid-cols-2">
          {state.automatic ? <StateCard state={state} /> : <OwnDatabaseCard />}
          {state.backups.length > 0 && <FilesCard backups={state.backups} />}
        </div>
      )}
    </QueryState>
  );
}
