"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { useMaker } from "@/components/orders/use-maker";
import { useTradeHeadline } from "@/components/ticket/use-trade-headline";
import { DataTable, type Column } from "@/components/ui/data-table";
import type { Downloadable } from "@/components/ui/download-link";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { useGameId } from "@/lib/client/games/current-game";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { transactionPath } from "@/lib/client/market/page-paths";
import type { TransactionResource } from "@/lib/contract/transactions";
import { parseBondId } from "@/lib/domain/prices/bond-id";
import { useTradeFile } from "./use-trade-file";

interface TransactionTableProps {
  label: string;
  rows: readonly TransactionResource[];
  download: Downloadable;
  sort?: string;
  onSort?: (sort: string) => void;
}

export function TransactionTable(props: TransactionTableProps): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const momentText = useGameMoment();
  const headlineOf = useTradeHeadline();
  const file = useTradeFile();
  const makerOf = useMaker(useGameId());
  const hasBonds = props.rows.some(({ ticker }) => parseBondId(ticker));
  const makerFile = makerOf ? [{ header: t("proposals.maker.column"), text: makerOf }] : [];
  const columns: Column<TransactionResource>[] = [
    {
      id: "trade",
      file: [...file.date, ...file.trade, ...makerFile, ...file.note],
      header: t("portfolio.tradeAndDate"),
      sortField: "date",
      grow: true,
      cell: (row) => (
        <GameLink href={transactionPath(row.id)} className="group block">
          <NameAndTicker name={headlineOf(row)} detail={momentText(row.date)} />
          {makerOf && (
            <span className="block truncate text-xs text-muted">
              {t("proposals.maker.by", { name: makerOf(row) })}
            </span>
          )}
          {row.note && <q className="block truncate text-xs text-muted">{row.note}</q>}
        </GameLink>
      ),
    },
    {
      id: "price",
      file: file.price,
      header: t(hasBonds ? "markets.columns.price" : "ticket.price"),
      numeric: true,
      from: "sm",
      cell: ({ price, priceCurrency }) => format.price(price, priceCurrency),
    },
    {
      id: "fee",
      file: file.fee,
      header: t("glossary.fee.term"),
      numeric: true,
      from: "md",
      cell: ({ fee, currency }) => format.money(fee, currency),
    },
    {
      id: "amount",
      file: file.amount,
      header: t("portfolio.cashChange"),
      sortField: "amount",
      numeric: true,
      // Not coloured: paying for shares is no loss.
      cell: ({ amount, currency }) => (
        <span className="font-medium">{format.money(amount, currency, SIGNED)}</span>
      ),
    },
  ];
  return <DataTable {...props} columns={columns} rowKey={({ id }) => id} />;
}
