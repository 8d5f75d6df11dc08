"use client";

import { Star } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { useInstrumentColumns } from "@/components/markets/instrument-cells";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { DataTable, fileColumnsOf, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import { downloadOf } from "@/components/ui/download-link";
import { EmptyState } from "@/components/ui/empty-state";
import { QueryState } from "@/components/ui/query-state";
import { Sparkline } from "@/components/ui/sparkline";
import { usePeriod } from "@/lib/client/games/use-period";
import { useStopWatching, useWatchlist } from "@/lib/client/market/watchlist-queries";
import { useLive } from "@/lib/client/stream/live-quotes";
import { ofPart, type FileColumn } from "@/lib/client/tables/file-column";
import type { IndexResource } from "@/lib/contract/market";
import { SPARKLINE_DAYS, type WatchedResource } from "@/lib/contract/watchlist";
import { useFailureToast } from "./use-failure-toast";

/** Its last point follows the price. */
function Trend({ item: { ticker, closes, instrument } }: { item: WatchedResource }): ReactNode {
  const t = useTranslations("watchlist");
  const values = [...closes.slice(0, -1), useLive(instrument).dailyLatestValue].map(Number);
  return (
    <Sparkline values={values} label={t("trendOf", { ticker })} className="h-7 w-12 sm:w-40" />
  );
}

function fileOf(...columns: Column<IndexResource>[]): FileColumn<WatchedResource>[] {
  return fileColumnsOf(columns).map((column) => ofPart(column, (item) => item.instrument));
}

function useColumns(): Column<WatchedResource>[] {
  const t = useTranslations("watchlist");
  const { name, price, percent } = useInstrumentColumns();
  const period = usePeriod();
  const stop = useStopWatching();
  const orToast = useFailureToast();
  return [
    { ...name, file: fileOf(name), cell: ({ instrument }) => name.cell(instrument) },
    {
      id: "trend",
      file: [],
      header: t("days", { count: SPARKLINE_DAYS, period }),
      cell: (item) => <Trend item={item} />,
    },
    {
      ...price,
      file: fileOf(price, percent),
      cell: ({ instrument }) => (
        <>
          {price.cell(instrument)} <span className="block text-xs">{percent.cell(instrument)}</span>
        </>
      ),
    },
    {
      ...deleteColumn<WatchedResource>({
        header: t("remove"),
        labelOf: ({ ticker }) => t("removeOne", { ticker }),
        onDelete: ({ id }) => stop.mutate(id, orToast),
      }),
      from: "sm",
    },
  ];
}

export function WatchlistCard(): ReactNode {
  const t = useTranslations("watchlist");
  const columns = useColumns();
  return (
    <Card flush title={t("title")}>
      <QueryState query={useWatchlist()}>
        {({ content, links }) =>
          content.length > 0 ? (
            <DataTable
              label={t("title")}
              columns={columns}
              rows={content}
              download={downloadOf({ links })}
              rowKey={({ id }) => id}
            />
          ) : (
            <EmptyState icon={Star} title={t("none")} text={t("noneText")}>
              <GameLink href="/markets" className={buttonClass({})}>
                {t("find")}
              </GameLink>
            </EmptyState>
          )
        }
      </QueryState>
    </Card>
  );
}
