"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { DataTable, type Column } from "@/components/ui/data-table";
import { Pagination } from "@/components/ui/pagination";
import { useFormat } from "@/lib/client/browser/format";
import type { BarResource } from "@/lib/contract/market";
import type { ChartPoint } from "./chart-points";

const PRICES = ["open", "high", "low", "close"] as const;
const ROWS_PER_PAGE = 10;

/** The figures of the bar under the pointer. */
export function BarReadout({ bar }: { bar: BarResource }): ReactNode {
  const t = useTranslations("stock.bar");
  const format = useFormat();
  const figures = PRICES.map((name) => [t(name), format.price(bar[name])]);
  if (Number(bar.volume) > 0) {
    figures.push([
      t("volume"),
      format.number(bar.volume, { notation: "compact", maximumFractionDigits: 1 }),
    ]);
  }
  return (
    <p className="pointer-events-none absolute top-0 left-0 z-10 mr-16 flex flex-wrap gap-x-3 rounded-md bg-surface/90 py-0.5 pr-2 text-xs text-muted">
      {figures.map(([label, figure]) => (
        <span key={label}>
          {label} <span className="font-medium text-ink tabular-nums">{figure}</span>
        </span>
      ))}
    </p>
  );
}

/** The chart as text, newest first. */
export function BarTable({ points }: { points: readonly ChartPoint[] }): ReactNode {
  const t = useTranslations("stock.bar");
  const format = useFormat();
  const [chosenPage, setPage] = useState(0);
  const totalPages = Math.ceil(points.length / ROWS_PER_PAGE);
  const number = Math.min(chosenPage, totalPages - 1);
  const columns: Column<ChartPoint>[] = [
    {
      id: "date",
      file: { moment: ({ bar }) => bar.date },
      header: t("date"),
      cell: ({ bar }) => format.moment(bar.date),
    },
    ...PRICES.map((name) => ({
      id: name,
      file: { number: ({ bar }: ChartPoint) => bar[name] },
      header: t(name),
      numeric: true,
      from: name === "close" ? undefined : ("sm" as const),
      cell: ({ bar }: ChartPoint) => format.price(bar[name]),
    })),
    {
      id: "volume",
      file: { number: ({ bar }) => bar.volume },
      header: t("volume"),
      numeric: true,
      from: "md",
      cell: ({ bar }) => format.number(bar.volume),
    },
  ];
  return (
    <div className="-mx-4 mt-2 -mb-4 border-t">
      <DataTable
        label={t("table")}
        columns={columns}
        rows={points.toReversed().slice(number * ROWS_PER_PAGE, (number + 1) * ROWS_PER_PAGE)}
        download={points.toReversed()}
        rowKey={({ bar }) => bar.date}
      />
      <Pagination
        page={{ number, totalPages, size: ROWS_PER_PAGE, totalElements: points.length }}
        onPage={(page) => setPage(Number(page))}
      />
    </div>
  );
}
