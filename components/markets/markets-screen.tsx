"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { InGame } from "@/components/frame/in-game";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { PageHeader } from "@/components/ui/page-header";
import { QueryState } from "@/components/ui/query-state";
import { Segmented } from "@/components/ui/segmented";
import { SkeletonRows } from "@/components/ui/skeleton";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { useGameId } from "@/lib/client/games/current-game";
import { useIndices } from "@/lib/client/market/market-queries";
import type { GameResource } from "@/lib/contract/games";
import { listIndicesContract } from "@/lib/contract/market";
import { hrefOf } from "@/lib/contract/route-contract";
import { MARKETS } from "@/lib/domain/prices/instrument";
import { useInstrumentColumns } from "./instrument-cells";
import { Screener } from "./screener";

/** With the keys of each one's name and of the line under the page's title. */
const VIEWS = {
  stocks: ["markets.stocks", "glossary.stock.meaning"],
  map: ["research.views.map", "research.map.about"],
  compare: ["research.views.compare", "research.compare.about"],
  indices: ["markets.indices", "glossary.index.meaning"],
  bonds: ["bonds.title", "bonds.terms.bond.meaning"],
} as const;
const VIEW_NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];

const LOADING = <SkeletonRows count={12} />;
const MarketMap = lazyPart(
  async () => (await import("@/components/research/market-map")).MarketMap,
  LOADING,
);
const Comparison = lazyPart(
  async () => (await import("@/components/research/comparison")).Comparison,
  LOADING,
);

const BondMarket = lazyPart(
  async () => (await import("@/components/bonds/bond-market")).BondMarket,
  LOADING,
);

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

function Markets({ game }: { game: GameResource }): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState({ view: "stocks" });
  const offered = VIEW_NAMES.filter((name) => name !== "bonds" || game.allowBonds);
  const view = offered.find((name) => name === state.view) ?? "stocks";
  return (
    <>
      <PageHeader title={t("markets.title")} description={t(VIEWS[view][1])}>
        <Segmented
          label={t("markets.view")}
          className={game.allowBonds ? "max-sm:text-[13px] max-sm:*:px-1.5" : undefined}
          options={offered.map((value) => ({ value, label: t(VIEWS[value][0]) }))}
          value={view}
          onChange={(chosen) => setState({ view: chosen })}
        />
      </PageHeader>
      {view === "stocks" && <Screener title={t("markets.screener")} />}
      {view === "map" && <MarketMap game={game} />}
      {view === "compare" && <Comparison game={game} />}
      {view === "indices" && <IndicesByMarket onStocks={() => setState({ view: "stocks" })} />}
      {view === "bonds" && <BondMarket />}
    </>
  );
}

export function MarketsScreen(): ReactNode {
  return <InGame>{(game) => <Markets game={game} />}</InGame>;
}
