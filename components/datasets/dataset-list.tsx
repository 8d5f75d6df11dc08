"use client";

import { Database } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import { EmptyState } from "@/components/ui/empty-state";
import { PagedList } from "@/components/ui/paged-list";
import { useSession } from "@/lib/client/account/session";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { datasetPath, useDatasets } from "@/lib/client/datasets/dataset-queries";
import { listDatasetsContract, type DatasetResource } from "@/lib/contract/datasets";
import { wholeSpan } from "@/lib/domain/time/day-span";
import { DeleteDatasetDialog } from "./delete-dataset-dialog";
import { GenerateLink } from "./generate-link";
import { HiddenDatasetsNotice } from "./hidden-datasets-notice";
import { useSpanText } from "./use-span-text";

const DEFAULTS = { sort: "createdAt,desc", page: "0" };

function useColumns(onDelete: (dataset: DatasetResource) => void): Column<DatasetResource>[] {
  const t = useTranslations("datasets");
  const words = useTranslations();
  const format = useFormat();
  const spanText = useSpanText();
  const { user } = useSession();
  const detailOf = ({ instruments, ownerId, generated }: DatasetResource): string => {
    const span = wholeSpan(instruments);
    const days = span ? spanText(span) : t("list.noPrices");
    const parts = [generated && t("generate.label"), ownerId !== user?.id && ownerId, days];
    return parts.filter(Boolean).join(" · ");
  };
  return [
    {
      id: "name",
      file: [
        { header: t("name"), text: (row) => row.name },
        { header: words("ticket.details"), text: detailOf },
      ],
      header: t("name"),
      sortField: "name",
      grow: true,
      cell: (row) => (
        <GameLink href={datasetPath(row.id)} className="group block">
          <NameAndTicker name={row.name} detail={detailOf(row)} />
        </GameLink>
      ),
    },
    {
      id: "instruments",
      file: { number: (row) => row.instruments.length },
      header: t("list.instruments"),
      numeric: true,
      from: "sm",
      cell: ({ instruments }) => format.number(instruments.length),
    },
    {
      id: "created",
      file: { moment: (row) => row.createdAt },
      header: t("list.created"),
      sortField: "createdAt",
      numeric: true,
      from: "sm",
      cell: ({ createdAt }) => format.moment(createdAt),
    },
    deleteColumn({
      header: t("delete.confirm"),
      labelOf: (row) => hasLink(row, "delete") && t("delete.label", { name: row.name }),
      onDelete,
    }),
  ];
}

export function DatasetList(): ReactNode {
  const t = useTranslations("datasets.list");
  const [state, setState] = useUrlState(DEFAULTS, listDatasetsContract.query);
  const query = useDatasets(state);
  const hiddenBy = query.data?.hiddenBy;
  const [toDelete, setToDelete] = useState<DatasetResource | null>(null);
  const columns = useColumns(setToDelete);
  return (
    <Card flush title={t("title")}>
      <div className="px-4 pb-3 empty:hidden">
        <HiddenDatasetsNotice games={hiddenBy} />
      </div>
      <PagedList
        query={query}
        empty={
          <EmptyState
            icon={Database}
            title={t(hiddenBy?.length ? "noneShown" : "empty")}
            text={t("emptyText")}
          >
            <GenerateLink />
          </EmptyState>
        }
        onPage={(number) => setState({ page: number })}
      >
        {(content, download) => (
          <DataTable
            label={t("title")}
            columns={columns}
            rows={content}
            download={download}
            rowKey={({ id }) => id}
            sort={state.sort}
            onSort={(sort) => setState({ sort })}
          />
        )}
      </PagedList>
      {toDelete && (
        <DeleteDatasetDialog
          dataset={toDelete}
          onDeleted={() => void query.refetch()}
          onClose={() => setToDelete(null)}
        />
      )}
    </Card>
  );
}
