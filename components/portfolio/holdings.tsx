"use client";

import { Wallet } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { NameAndTicker, StaleBadge } from "@/components/markets/instrument-cells";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath } from "@/lib/client/market/page-paths";
import type { PortfolioResource, PositionResource } from "@/lib/contract/portfolios";

function useHoldingColumns(currency: string): Column<PositionResource>[] {
  const t = useTranslations();
  const format = useFormat();
  return [
    {
      id: "name",
      file: [
        { header: t("markets.columns.name"), text: (row) => row.name },
        { header: t("glossary.ticker.term"), text: (row) => row.ticker },
        { header: t("ticket.shares"), number: (row) => row.quantity },
      ],
      header: t("markets.columns.name"),
      grow: true,
      cell: ({ ticker, name, quantity }) => (
        <>
          <GameLink href={stockPath(ticker)} className="group block">
            <NameAndTicker name={name} detail={`${format.number(quantity)} × ${ticker}`} />
          </GameLink>
          {quantity.startsWith("-") && (
            <Badge>
              <Term name="short" />
            </Badge>
          )}
        </>
      ),
    },
    {
      id: "price",
      file: { number: (row) => row.price, currency: (row) => row.priceCurrency },
      header: t("markets.columns.price"),
      numeric: true,
      from: "md",
      cell: ({ price, priceCurrency }) => format.price(price, priceCurrency),
    },
    {
      id: "cost",
      file: [
        { header: t("glossary.cost.term"), number: (row) => row.cost, currency: () => currency },
      ],
      header: <Term name="cost" />,
      numeric: true,
      from: "sm",
      cell: ({ cost }) => format.money(cost, currency),
    },
    {
      id: "value",
      file: { number: (row) => row.value, currency: () => currency },
      header: t("portfolio.value"),
      numeric: true,
      cell: ({ value, stale }) => (
        <>
          <span className="block font-medium">{format.money(value, currency)}</span>
          {stale && <StaleBadge />}
        </>
      ),
    },
    {
      id: "profit",
      file: [
        {
          header: t("portfolio.profit"),
          number: (row) => row.unrealizedProfit,
          currency: () => currency,
        },
        { header: t("portfolio.profit"), percent: (row) => row.unrealizedProfitPercent },
      ],
      header: <Term name="unrealizedProfit">{t("portfolio.profit")}</Term>,
      numeric: true,
      cell: (row) => (
        <>
          <Change amount={row.unrealizedProfit} currency={currency} className="block" />{" "}
          <Change percent={row.unrealizedProfitPercent} className="block text-xs" />
        </>
      ),
    },
  ];
}

export function Holdings({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("portfolio");
  const columns = useHoldingColumns(portfolio.currency);
  return (
    <Card flush title={t("holdings")}>
      {portfolio.positions.length > 0 ? (
        <DataTable
          label={t("holdings")}
          columns={columns}
          rows={portfolio.positions}
          download={portfolio.positions}
          rowKey={({ ticker }) => ticker}
        />
      ) : (
        <EmptyState icon={Wallet} title={t("noHoldings")} text={t("noHoldingsText")}>
          <GameLink href="/markets" className={buttonClass({ variant: "primary" })}>
            {t("findStock")}
          </GameLink>
        </EmptyState>
      )}
    </Card>
  );
}
