"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { TransactionTable } from "@/components/portfolio/transaction-table";
import { Card } from "@/components/ui/card";
import { hrefOf } from "@/lib/contract/route-contract";
import { listTransactionsContract, type TransactionResource } from "@/lib/contract/transactions";

const MAX_SHOWN = 5;

export function OwnTrades(props: { ticker: string; trades: TransactionResource[] }): ReactNode {
  const t = useTranslations("stock");
  const filters = { portfolio: props.trades[0]?.portfolioId, ticker: props.ticker };
  return (
    <Card
      flush
      title={t("trades")}
      action={
        <GameLink href={`/portfolio?ticker=${encodeURIComponent(props.ticker)}`} className="link">
          {t("allTrades")}
        </GameLink>
      }
    >
      <TransactionTable
        label={t("trades")}
        rows={props.trades.slice(0, MAX_SHOWN)}
        download={{ href: hrefOf(listTransactionsContract, {}, filters) }}
      />
    </Card>
  );
}
