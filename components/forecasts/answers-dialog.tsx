"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { DataTable, type Column } from "@/components/ui/data-table";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { playerName } from "@/components/ui/player-name";
import { useForecastAnswers } from "@/lib/client/forecasts/forecast-queries";
import type { ForecastAnswerResource, ForecastResource } from "@/lib/contract/forecasts";
import { useForecastText, useWholePercent } from "./use-forecast-text";

const PAGE_SIZE = 40;

export function AnswersDialog(props: {
  forecast: ForecastResource;
  section: string | undefined;
  onClose: () => void;
}): ReactNode {
  const { forecast, section, onClose } = props;
  const t = useTranslations("forecasts.answers");
  const text = useForecastText(forecast.gameId);
  const wholePercent = useWholePercent();
  const [page, setPage] = useState("0");
  const query = useForecastAnswers(forecast, { section, page, size: PAGE_SIZE });
  const columns: Column<ForecastAnswerResource>[] = [
    { id: "name", header: t("player"), grow: true, cell: playerName },
    {
      id: "answer",
      header: t("answer"),
      numeric: true,
      cell: ({ probabilityPercent: said }) => (said === null ? t("none") : wholePercent(said)),
      file: { percent: ({ probabilityPercent: said }) => said !== null && String(said) },
    },
  ];
  return (
    <Dialog title={t("title")} description={text.question(forecast)} onClose={onClose}>
      <PagedList query={query} onPage={setPage} empty={<EmptyState title={t("nobody")} />}>
        {(rows, download) => (
          <DataTable
            label={t("title")}
            columns={columns}
            rows={rows}
            download={download}
            rowKey={({ userId }) => userId}
          />
        )}
      </PagedList>
    </Dialog>
  );
}
