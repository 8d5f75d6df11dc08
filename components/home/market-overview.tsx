"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PriceChart } from "@/components/chart/price-chart";
import { GameLink } from "@/components/frame/game-link";
import { SourceBadge } from "@/components/frame/source-badge";
import { NameAndTicker, useInstrumentColumns } from "@/components/markets/instrument-cells";
import { NoLivePrices } from "@/components/markets/no-live-prices";
import { Card } from "@/components/ui/card";
import { DataTable } from "@/components/ui/data-table";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { Term } from "@/components/ui/term";
import { useUrlState } from "@/lib/client/browser/use-url-state";
import { isStock, useIndices, useStocks } from "@/lib/client/market/market-queries";
import { instrumentPath } from "@/lib/client/market/page-paths";
import type { GameResource } from "@/lib/contract/games";
import { listIndicesContract, listStocksContract, type IndexResource } from "@/lib/contract/market";
import { hrefOf } from "@/lib/contract/route-contract";

const MAX_LISTED = 9;
/** The best known come first, where a game has them. */
const HEADLINE_INDICES = ["^GSPC", "^DJI", "^IXIC", "^FTSE", "^GDAXI", "^FCHI", "^N225", "^HSI"];
const LOADING = <Skeleton className="h-128" />;

function headlineFirst(
  indices: readonly IndexResource[],
  benchmarkId: string | null,
): IndexResource[] {
  const ids = new Set([benchmarkId, ...HEADLINE_INDICES, ...indices.map(({ id }) => id)]);
  return [...ids]
    .flatMap((id) => indices.find((index) => index.id === id) ?? [])
    .slice(0, MAX_LISTED);
}

function ChartAndList({
  game,
  listed,
}: {
  game: GameResource;
  listed: IndexResource[];
}): ReactNode {
  const t = useTranslations();
  const { name, price, percent } = useInstrumentColumns();
  const [{ show }, setState] = useUrlState({ show: "" });
  const shown = listed.find(({ id }) => id === show) ?? listed[0];
  if (!shown) return <EmptyState title={t("markets.noStocks")} text={t("markets.noStocksText")} />;
  const view = isStock(shown) ? "stocks" : "indices";
  const list = isStock(shown) ? listStocksContract : listIndicesContract;
  const chooser = (row: IndexResource): ReactNode => (
    <button
      type="button"
      aria-pressed={row === shown}
      className="group -ml-2.5 block w-full border-l-2 border-transparent pl-2 text-left aria-pressed:border-accent aria-pressed:text-accent"
      onClick={() => setState({ show: row.id })}
    >
      <NameAndTicker name={row.name} detail={row.id} />
    </button>
  );
  return (
    <div className="grid grid-cols-1 gap-4 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <Card
        title={
          <GameLink href={instrumentPath(shown)} className="link">
            {shown.name}
          </GameLink>
        }
        action={<SourceBadge game={game} />}
      >
        <PriceChart key={shown.id} game={game} instrument={shown} rangesOnly />
      </Card>
      <Card
        flush
        title={<Term name={isStock(shown) ? "stock" : "index"}>{t(`markets.${view}`)}</Term>}
        action={
          <GameLink href={`/markets?view=${view}`} className="link">
            {t("home.seeAll")}
          </GameLink>
        }
      >
        <DataTable
          label={t(`markets.${view}`)}
          columns={[
            { ...name, cell: chooser },
            isStock(shown) ? price : { ...price, header: t("markets.columns.points") },
            percent,
          ]}
          rows={listed}
          download={{ href: hrefOf(list, {}, { game: game.id }) }}
          rowKey={({ id }) => id}
        />
      </Card>
    </div>
  );
}

function StockOverview({ game }: { game: GameResource }): ReactNode {
  const query = useStocks({ size: MAX_LISTED });
  return (
    <QueryState query={query} loading={LOADING}>
      {({ content }) =>
        game.feed === "LIVE" && content.length === 0 ? (
          <Card>
            <NoLivePrices isBusy={query.isFetching} onRetry={() => void query.refetch()} />
          </Card>
        ) : (
          <ChartAndList game={game} listed={content} />
        )
      }
    </QueryState>
  );
}

/** A game's indices, or its stocks where it has none. */
export function MarketOverview({ game }: { game: GameResource }): ReactNode {
  return (
    <QueryState query={useIndices()} loading={LOADING}>
      {({ content }) =>
        content.length > 0 ? (
          <ChartAndList game={game} listed={headlineFirst(content, game.benchmarkId)} />
        ) : (
          <StockOverview game={game} />
        )
      }
    </QueryState>
  );
}
