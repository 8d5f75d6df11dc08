"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { InGame } from "@/components/frame/in-game";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useGameId } from "@/lib/client/games/current-game";
import { useIndices } from "@/lib/client/market/market-queries";
import { listIndicesContract } from "@/lib/contract/market";
import { hrefOf } from "@/lib/contract/route-contract";
import { MARKETS } from "@/lib/domain/prices/instrument";
import { useInstrumentColumns } from "./instrument-cells";
import { Screener } from "./screener";

const VIEWS = ["stocks", "indices"];

function IndicesByMarket({ onStocks }: { onStocks: () => void }): ReactNode {
  const t = useTranslations("markets");
  const game = useGameId();
  const { name, price, change, percent } = useInstrumentColumns();
  return (
    <QueryState query={useIndices()}>
      {({ content }) =>
        content.length === 0 ? (
          <Card>
            <EmptyState title={t("noIndices")} text={t("noIndicesText")}>
              <Button onClick={onStocks}>{t("browse")}</Button>
            </EmptyState>
          </Card>
        ) : (
          <div className="gap-4 lg:columns-2">
            {MARKETS.filter((id) => content.some(({ marketId }) => marketId === id)).map((id) => (
              <Card key={id} flush title={t(`market.${id}`)} className="mb-4 break-inside-avoid">
                <DataTable
                  label={t(`market.${id}`)}
                  columns={[name, { ...price, header: t("columns.points") }, change, percent]}
                  rows={content.filter(({ marketId }) => marketId === id)}
                  download={{ href: hrefOf(listIndicesContract, {}, { game, market: id }) }}
                  rowKey={(index) => index.id}
                />
              </Card>
            ))}
          </div>
        )
      }
    </QueryState>
  );
}

export function MarketsScreen(): ReactNode {
  const t = useTranslations();
  const [{ view }, setState] = useUrlState({ view: "stocks" });
  const showsIndices = view === "indices";
  return (
    <InGame>
      {() => (
        <>
          <PageHeader
            title={t("markets.title")}
            description={t(showsIndices ? "glossary.index.meaning" : "glossary.stock.meaning")}
          >
            <Segmented
              label={t("markets.view")}
              options={VIEWS.map((value) => ({ value, label: t(`markets.${value}`) }))}
              value={showsIndices ? "indices" : "stocks"}
              onChange={(chosen) => setState({ view: chosen })}
            />
          </PageHeader>
          {showsIndices ? (
            <IndicesByMarket onStocks={() => setState({ view: "stocks" })} />
          ) : (
            <Screener title={t("markets.screener")} />
          )}
        </>
      )}
    </InGame>
  );
}
