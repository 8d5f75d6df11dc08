"use client";

import { CalendarRange } from "lucide-react";
import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { NameAndTicker } from "@/components/markets/instrument-cells";
import { Card } from "@/components/ui/card";
import { DataTable, type Column } from "@/components/ui/data-table";
import { deleteColumn } from "@/components/ui/delete-column";
import { EmptyState } from "@/components/ui/empty-state";
import { hasLink } from "@/lib/client/api/links";
import { useFormat } from "@/lib/client/browser/format";
import { fractionOf } from "@/lib/client/datasets/dataset-coverage";
import type { DatasetResource } from "@/lib/contract/datasets";
import { wholeSpan, type Span } from "@/lib/domain/time/day-span";
import { RemoveSeriesDialog } from "./remove-series-dialog";
import { useSpanText } from "./use-span-text";

/** An instrument's prices or, with no ticker, the exchange rates. */
interface Series extends Span {
  ticker?: string;
  name: string;
  detail: string;
  barCount?: number;
}

function TimeLine({ span, whole }: { span: Span; whole: Span }): ReactNode {
  const spanText = useSpanText();
  // The gaps on either side give way, so that even a span of one day stays visible.
  const [from, to] = [fractionOf(whole, span.firstDate), fractionOf(whole, span.lastDate)];
  return (
    <>
      <span aria-hidden className="flex h-1.5 rounded-full bg-line">
        <span style={{ flexGrow: from }} />
        <span className="min-w-1.5 rounded-full bg-accent" style={{ flexGrow: to - from }} />
        <span style={{ flexGrow: 1 - to }} />
      </span>
      <span className="mt-1 block text-xs text-muted tabular-nums">{spanText(span)}</span>
    </>
  );
}

function useSeries({ instruments, rates }: DatasetResource): Series[] {
  const t = useTranslations("datasets");
  const prices = instruments.map((row) => ({
    ...row,
    detail: [
      row.ticker,
      t(`kinds.${row.kind}`),
      row.currency,
      row.period !== "DAY" && t(`coverage.periods.${row.period}`),
    ]
      .filter(Boolean)
      .join(" · "),
  }));
  if (!rates) return prices;
  const detail = t("coverage.currencies", { count: rates.currencies.length });
  return [...prices, { ...rates, name: t("guide.rates"), detail }];
}

function CoverageTable(props: {
  rows: Series[];
  whole: Span;
  onRemove: ((series: Series) => void) | undefined;
}): ReactNode {
  const { rows, whole, onRemove } = props;
  const t = useTranslations("datasets");
  const words = useTranslations();
  const format = useFormat();
  const columns: Column<Series>[] = [
    {
      id: "name",
      file: [
        { header: t("name"), text: (row) => row.name },
        { header: t("ticker"), text: (row) => row.ticker },
        { header: words("ticket.details"), text: (row) => row.detail },
      ],
      header: t("name"),
      grow: true,
      cell: (row) => (
        <>
          <NameAndTicker name={row.name} detail={row.detail} />
          <div className="mt-1.5 sm:hidden">
            <TimeLine span={row} whole={whole} />
          </div>
        </>
      ),
    },
    {
      id: "span",
      file: [
        { header: words("provider.download.fromDate"), moment: (row) => row.firstDate },
        { header: words("provider.download.toDate"), moment: (row) => row.lastDate },
      ],
      header: t("coverage.period"),
      from: "sm",
      cell: (row) => (
        <div className="w-56 pt-1.5 xl:w-80">
          <TimeLine span={row} whole={whole} />
        </div>
      ),
    },
    {
      id: "days",
      file: { number: (row) => row.barCount },
      header: t("coverage.bars"),
      numeric: true,
      cell: ({ barCount }) => barCount !== undefined && format.number(barCount),
    },
  ];
  const removal = deleteColumn<Series>({
    header: t("remove.confirm"),
    labelOf: ({ ticker }) => (ticker ? t("remove.label", { ticker }) : t("remove.rates.label")),
    onDelete: (series) => onRemove?.(series),
  });
  return (
    <DataTable
      label={t("coverage.title")}
      columns={onRemove ? [...columns, removal] : columns}
      rows={rows}
      download={rows}
      rowKey={({ ticker }) => ticker ?? ""}
    />
  );
}

export function CoverageCard({ dataset }: { dataset: DatasetResource }): ReactNode {
  const t = useTranslations("datasets");
  const [removed, setRemoved] = useState<Series>();
  const rows = useSeries(dataset);
  const whole = wholeSpan(rows);
  const onRemove = hasLink(dataset, "files") && !dataset.realHistory ? setRemoved : undefined;
  return (
    <Card flush title={t("coverage.title")} description={whole && t("coverage.text")}>
      {whole ? (
        <CoverageTable rows={rows} whole={whole} onRemove={onRemove} />
      ) : (
        <EmptyState
          icon={CalendarRange}
          title={t("list.noPrices")}
          text={t("coverage.emptyText")}
        />
      )}
      {removed && (
        <RemoveSeriesDialog
          id={dataset.id}
          ticker={removed.ticker}
          onClose={() => setRemoved(undefined)}
        />
      )}
    </Card>
  );
}
