"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { useTradeFile } from "@/components/portfolio/use-trade-file";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { DataTable, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import type { Downloadable } from "@/components/ui/download-link";
import { hasLink } from "@/lib/client/api/links";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { transactionPath } from "@/lib/client/market/page-paths";
import type { TransactionResource } from "@/lib/contract/transactions";
import { TransactionGame } from "./transaction-game";

interface AdminTransactionTableProps {
  rows: readonly TransactionResource[];
  download: Downloadable;
  sort?: string;
  onSort?: (sort: string) => void;
  onDelete: (transaction: TransactionResource) => void;
}

export function AdminTransactionTable({
  onDelete,
  ...table
}: AdminTransactionTableProps): ReactNode {
  const t = useTranslations("admin.transactions");
  const format = useFormat();
  const headlineOf = useTradeHeadline();
  const file = useTradeFile();
  const columns: Column<TransactionResource>[] = [
    {
      id: "trade",
      file: [...file.player, ...file.trade],
      header: t("trade"),
      sortField: "ticker",
      grow: true,
      cell: (row) => (
        <GameLink href={transactionPath(row.id)} className="group block">
          <NameAndTicker name={headlineOf(row)} detail={row.userId || t("team")} />{" "}
          <span className="block truncate text-xs text-muted md:hidden">
            <TransactionGame gameId={row.gameId} />
          </span>
        </GameLink>
      ),
    },
    {
      id: "game",
      file: { text: (row) => row.gameId },
      header: t("game"),
      from: "md",
      cell: ({ gameId }) => (
        <GameLink href={`/games/${gameId}`} className="block max-w-48 truncate hover:underline">
          <TransactionGame gameId={gameId} />
        </GameLink>
      ),
    },
    {
      id: "id",
      file: { text: (row) => row.id },
      header: t("id"),
      from: "lg",
      cell: ({ id }) => <span className="font-mono text-xs text-muted select-all">{id}</span>,
    },
    {
      id: "made",
      file: { moment: (row) => row.lastUpdate },
      header: t("made"),
      sortField: "lastUpdate",
      numeric: true,
      from: "sm",
      cell: ({ lastUpdate }) => format.moment(lastUpdate),
    },
    {
      id: "price",
      file: { number: (row) => row.price, currency: (row) => row.priceCurrency },
      header: t("price"),
      numeric: true,
      from: "md",
      cell: ({ price, priceCurrency }) => format.price(price, priceCurrency),
    },
    {
      id: "amount",
      file: file.amount,
      header: t("amount"),
      sortField: "amount",
      numeric: true,
      cell: ({ amount, currency }) => (
        <span className="font-medium">{format.money(amount, currency, SIGNED)}</span>
      ),
    },
    deleteColumn({
      header: t("delete"),
      labelOf: (row) =>
        hasLink(row, "delete") &&
        t("deleteLabel", { trade: headlineOf(row), user: row.userId || t("team") }),
      onDelete,
    }),
  ];
  return <DataTable {...table} label={t("title")} columns={columns} rowKey={({ id }) => id} />;
}
