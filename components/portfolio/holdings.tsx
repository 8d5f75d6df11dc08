"use client";

import { Wallet } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Badge } from "@/components/ui/badge";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath } from "@/lib/client/market/page-paths";
import type { PortfolioResource, PositionResource } from "@/lib/contract/portfolios";
import { useWorthColumns } from "./use-worth-columns";

const ContractHoldings = lazyPart(
  async () => (await import("@/components/contracts/contract-holdings")).ContractHoldings,
);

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
    ...useWorthColumns(currency),
  ];
}

export function Holdings({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("portfolio");
  const columns = useHoldingColumns(portfolio.currency);
  const shares = portfolio.positions.filter(({ option, bond }) => !option && !bond);
  const hasContracts = shares.length < portfolio.positions.length;
  return (
    <>
      {(shares.length > 0 || !hasContracts) && (
        <Card flush title={t("holdings")}>
          {shares.length > 0 ? (
            <DataTable
              label={t("holdings")}
              columns={columns}
              rows={shares}
              download={shares}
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
      )}
      {hasContracts && <ContractHoldings portfolio={portfolio} />}
    </>
  );
}
