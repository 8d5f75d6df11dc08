"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { CompareBox } from "@/components/research/compare-controls";
import { FigureValue } from "@/components/research/figure";
import type { Column } from "@/components/ui/data-table";
import type { FileColumn } from "@/lib/client/tables/file-column";
import type { StockResource } from "@/lib/contract/market";
import { FIGURE_TRAITS, type FigureName } from "@/lib/domain/research/figures";
import { useInstrumentColumns } from "./instrument-cells";

/** A wide screen shows the first few of these that the game has. */
const KEY_FIGURES: readonly FigureName[] = [
  "marketCap",
  "priceEarnings",
  "dividendYieldPercent",
  "revenueGrowthPercent",
  "debtToRevenuePercent",
  "yearReturnPercent",
  "volatilityPercent",
  "beta",
];
const MOST_FIGURES = 6;

function fileColumnOf(name: FigureName, header: string): FileColumn<StockResource> {
  const { unit } = FIGURE_TRAITS[name];
  if (unit === "PERCENT" || unit === "CHANGE") return { header, percent: (row) => row[name] };
  return {
    header,
    number: (row) => row[name],
    currency: (row) => unit !== "RATIO" && row.currency,
  };
}

/** A phone has room for two numbers: `inFocus` takes the place of the day's move, and then of the price. */
export function useScreenerColumns(
  known: readonly FigureName[],
  inFocus: readonly FigureName[],
): Column<StockResource>[] {
  const t = useTranslations("markets");
  const words = useTranslations("figures");
  const { name, price, change, percent } = useInstrumentColumns();
  const industryOf = ({ industryId, kind }: StockResource): string =>
    t(industryId ? `industry.${industryId}` : `kindOf.${kind}`);
  const usual = KEY_FIGURES.filter((figure) => known.includes(figure)).slice(0, MOST_FIGURES);
  const added = inFocus.filter((figure) => !usual.includes(figure));
  const dropped = usual.filter((figure) => !inFocus.includes(figure)).reverse();
  const surplus = Math.max(usual.length + added.length - MOST_FIGURES, 0);
  const shown = [...usual, ...added].filter(
    (figure) => !dropped.slice(0, surplus).includes(figure),
  );
  const withBox = (row: StockResource): ReactNode => (
    <div className="flex items-center gap-2.5">
      <CompareBox stock={row} />
      <div className="min-w-0 flex-1">{name.cell(row)}</div>
    </div>
  );
  const columns: Column<StockResource>[] = [
    { ...name, cell: withBox },
    {
      id: "industry",
      file: [
        { header: t("filters.industry"), text: industryOf },
        { header: t("filters.exchange"), text: (row) => row.exchangeId },
      ],
      header: t("filters.industry"),
      from: shown.length > 0 ? "xl" : "md",
      cell: (row) => (
        <span className="text-[13px] text-muted">
          {industryOf(row)} <span className="block text-xs">{row.exchangeId}</span>
        </span>
      ),
    },
    { ...price, from: inFocus.length > 1 ? "sm" : undefined },
    { ...change, from: shown.length < MOST_FIGURES ? "sm" : "never" },
    { ...percent, from: inFocus.length > 0 ? "sm" : undefined },
    ...known.map((figure): Column<StockResource> => {
      const unfocused = shown.includes(figure) ? "lg" : "never";
      return {
        id: figure,
        file: [fileColumnOf(figure, words(`${figure}.term`))],
        header: <span title={words(`${figure}.meaning`)}>{words(`${figure}.short`)}</span>,
        sortField: figure,
        numeric: true,
        from: inFocus.includes(figure) ? undefined : unfocused,
        cell: (row) => <FigureValue name={figure} of={row} />,
      };
    }),
  ];
  return columns.map((column) => ({ ...column, narrow: shown.length > 0 }));
}
