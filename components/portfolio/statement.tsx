"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { downloadOf } from "@/components/ui/download-link";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useStatement } from "@/lib/client/trading/portfolio-queries";
import {
  getStatementContract,
  type PortfolioResource,
  type StatementLine,
} from "@/lib/contract/portfolios";

export function Statement({
  portfolio: { id, currency },
}: {
  portfolio: PortfolioResource;
}): ReactNode {
  const t = useTranslations("portfolio");
  const words = useTranslations();
  const format = useFormat();
  const momentText = useGameMoment();
  const [state, setState] = useUrlState({ page: "0" }, getStatementContract.query);
  const columns: Column<StatementLine>[] = [
    {
      id: "event",
      file: [
        { header: words("ticket.date"), moment: (row) => row.date },
        { header: t("event"), text: (row) => row.description },
      ],
      header: t("event"),
      grow: true,
      cell: ({ description, date }) => (
        <>
          <span className="block">{description}</span>
          <span className="block text-xs text-muted">{momentText(date)}</span>
        </>
      ),
    },
    {
      id: "amount",
      file: { number: (row) => row.amount, currency: () => currency },
      header: t("cashChange"),
      numeric: true,
      cell: ({ amount }) => (
        <span className="font-medium">{format.money(amount, currency, SIGNED)}</span>
      ),
    },
    {
      id: "balance",
      file: { number: (row) => row.balance, currency: () => currency },
      header: t("balance"),
      numeric: true,
      from: "sm",
      cell: ({ balance }) => format.money(balance, currency),
    },
  ];
  return (
    <Card flush title={t("statement")} description={t("statementText")}>
      <QueryState query={useStatement(id, state.page)}>
        {({ content, page, links }) => (
          <>
            <DataTable
              label={t("statement")}
              columns={columns}
              rows={content}
              download={downloadOf({ links })}
              rowKey={(line) => line.id}
            />
            <Pagination page={page} onPage={(number) => setState({ page: number })} />
          </>
        )}
      </QueryState>
    </Card>
  );
}
