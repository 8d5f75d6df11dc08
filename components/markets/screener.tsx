"use client";

import { SearchX } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { downloadOf } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { Pagination } from "@/components/ui/pagination";
import { QueryState } from "@/components/ui/query-state";
import { SkeletonRows } from "@/components/ui/skeleton";
import { useUrlState, withoutBlanks } from "@/lib/client/browser/use-url-state";
import { useIsLiveGame } from "@/lib/client/games/use-is-live-game";
import { useStocks } from "@/lib/client/market/market-queries";
import { listStocksContract, type StockResource } from "@/lib/contract/market";
import { useInstrumentColumns } from "./instrument-cells";
import { NoLivePrices } from "./no-live-prices";
import { NO_FILTERS, ScreenerFilters } from "./screener-filters";

const DEFAULTS = { ...NO_FILTERS, sort: "name,asc", page: "0" };
const PAGE_SIZE = 20;
const SORTED_BY_MONEY = /^dailyLatest(Value|Change)\b/;

function useScreenerColumns(): Column<StockResource>[] {
  const t = useTranslations("markets");
  const { name, price, change, percent } = useInstrumentColumns();
  const muted = (text: string | null): ReactNode => <span className="pr-8 text-muted">{text}</span>;
  const industryOf = ({ industryId, kind }: StockResource): string =>
    t(industryId ? `industry.${industryId}` : `kindOf.${kind}`);
  return [
    name,
    {
      id: "industry",
      file: { text: industryOf },
      header: t("filters.industry"),
      from: "md",
      cell: (row) => muted(industryOf(row)),
    },
    {
      id: "exchange",
      file: { text: (row) => row.exchangeId },
      header: t("filters.exchange"),
      from: "lg",
      cell: (row) => muted(row.exchangeId),
    },
    price,
    change,
    percent,
  ];
}

interface ScreenerProps {
  title: string;
  description?: ReactNode;
  /** Only this index's members. */
  index?: string;
}

export function Screener({ title, description, index }: ScreenerProps): ReactNode {
  const t = useTranslations();
  const [state, setState] = useUrlState(DEFAULTS, listStocksContract.query);
  const query = useStocks({ ...withoutBlanks(state), index, size: PAGE_SIZE });
  const columns = useScreenerColumns();
  const isFiltered = Object.keys(withoutBlanks(state)).some((name) => name in NO_FILTERS);
  const isLive = useIsLiveGame();
  const noMatchText = isLive ? "markets.live.noMatchText" : "markets.noMatchText";
  return (
    <Card flush title={title} description={description ?? (isLive && t("markets.live.listText"))}>
      <ScreenerFilters filters={state} onChange={setState} searchOnly={index !== undefined} />
      <QueryState query={query} loading={<SkeletonRows count={12} />}>
        {({ content, page, links }) => (
          <>
            {isLive &&
            content.length === 0 &&
            (page.totalElements > 0 ? page.number < page.totalPages : !isFiltered) ? (
              <NoLivePrices isBusy={query.isFetching} onRetry={() => void query.refetch()} />
            ) : page.totalElements > 0 ? (
              <DataTable
                label={title}
                columns={columns}
                rows={content}
                download={downloadOf({ links })}
                rowKey={({ id }) => id}
                sort={state.sort}
                onSort={(sort) => setState({ sort })}
              />
            ) : (
              <EmptyState
                icon={SearchX}
                title={t("markets.noStocks")}
                text={t(isFiltered ? noMatchText : "markets.noStocksText")}
              >
                {isFiltered && (
                  <Button onClick={() => setState(NO_FILTERS)}>{t("common.clearFilters")}</Button>
                )}
              </EmptyState>
            )}
            {SORTED_BY_MONEY.test(state.sort) &&
              content.some(({ currency }) => currency !== content[0]?.currency) && (
                <p className="border-t px-4 py-2 text-xs text-muted">
                  {t("markets.sortedByWorth")}
                </p>
              )}
            <Pagination page={page} onPage={(number) => setState({ page: number })} />
          </>
        )}
      </QueryState>
    </Card>
  );
}
