"use client";

import { useTranslations } from "next-intl";
import Link from "next/link";
import type { ReactNode } from "react";
import { useContractName } from "@/components/contracts/use-contract-name";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Badge } from "@/components/ui/badge";
import { DataTable, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import type { Downloadable } from "@/components/ui/download-link";
import { useFormat } from "@/lib/client/browser/format";
import { pathInGame } from "@/lib/client/games/current-game";
import { useGameName } from "@/lib/client/games/use-game-name";
import { useDeleteAlert } from "@/lib/client/market/alert-queries";
import { indexPath, stockPath } from "@/lib/client/market/page-paths";
import type { AlertResource } from "@/lib/contract/alerts";
import { contractKindOf } from "@/lib/domain/prices/contract-name";
import { groupOf } from "@/lib/domain/prices/instrument";
import { useAlertText } from "./use-alert-text";
import { useFailureToast } from "./use-failure-toast";

function InstrumentLink({ alert }: { alert: AlertResource }): ReactNode {
  const { kind, ticker, name, gameId, gameName } = alert;
  const game = useGameName()({ id: gameId, name: gameName });
  const contractName = useContractName();
  const path = { indices: indexPath, stocks: stockPath }[groupOf({ kind })](ticker);
  return (
    <Link prefetch={false} href={pathInGame(path, gameId)} className="group block">
      <NameAndTicker
        name={contractKindOf(ticker) ? contractName(ticker) : name}
        detail={`${ticker} · ${game}`}
      />
    </Link>
  );
}

function Condition({ alert, isNew }: { alert: AlertResource; isNew: boolean }): ReactNode {
  const t = useTranslations("watchlist.alerts");
  const format = useFormat();
  const { waitsFor, restated } = useAlertText();
  const { status, triggeredAt } = alert;
  return (
    <div className="w-36 whitespace-normal sm:w-72">
      <span className="font-medium tabular-nums">{waitsFor(alert)}</span>{" "}
      {isNew && <Badge tone="accent">{t("new")}</Badge>}{" "}
      <span className="block text-xs text-muted">
        {t(`status.${status}`, { date: format.moment(triggeredAt ?? alert.setAt) })}
      </span>
      <span className="block text-xs text-muted">{restated(alert)}</span>
    </div>
  );
}

interface AlertTableProps {
  label: string;
  download: Downloadable;
  alerts: readonly AlertResource[];
  newIds: ReadonlySet<string>;
}

export function AlertTable({ label, alerts, download, newIds }: AlertTableProps): ReactNode {
  const t = useTranslations("watchlist.alerts");
  const markets = useTranslations("markets.columns");
  const { waitsFor } = useAlertText();
  const words = useTranslations();
  const format = useFormat();
  const gameNameOf = useGameName();
  const remove = useDeleteAlert();
  const orToast = useFailureToast();
  const columns: Column<AlertResource>[] = [
    {
      id: "name",
      file: [
        { header: markets("name"), text: (row) => row.name },
        { header: words("glossary.ticker.term"), text: (row) => row.ticker },
        { header: t("game"), text: (row) => gameNameOf({ id: row.gameId, name: row.gameName }) },
      ],
      header: markets("name"),
      grow: true,
      cell: (alert) => <InstrumentLink alert={alert} />,
    },
    {
      id: "condition",
      file: [
        { header: t("condition"), text: waitsFor },
        {
          header: words("admin.users.status"),
          text: (row) =>
            t(`status.${row.status}`, { date: format.moment(row.triggeredAt ?? row.setAt) }),
        },
      ],
      header: t("condition"),
      cell: (alert) => <Condition alert={alert} isNew={newIds.has(alert.id)} />,
    },
    deleteColumn({
      header: t("delete"),
      labelOf: (alert) => t("deleteOne", { ticker: alert.ticker, condition: waitsFor(alert) }),
      onDelete: ({ id }) => remove.mutate(id, orToast),
    }),
  ];
  return (
    <DataTable
      label={label}
      columns={columns}
      rows={alerts}
      download={download}
      rowKey={({ id }) => id}
    />
  );
}
