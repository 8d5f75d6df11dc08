"use client";

import { useTranslations } from "next-intl";
import type { CSSProperties, ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { useInstrumentColumns } from "@/components/markets/instrument-cells";
import { Card } from "@/components/ui/card";
import { stockPath } from "@/lib/client/market/page-paths";
import type { StockResource } from "@/lib/contract/market";
import { FIGURE_NAMES } from "@/lib/domain/research/figures";
import { FigureLabel, FigureValue } from "./figure";
import { LineSample } from "./line-looks";

/** On a phone a row's name has a line of its own, which leaves room for five figures. */
const ROW = "max-sm:grid max-sm:grid-cols-[repeat(var(--count),minmax(0,1fr))] max-sm:px-3";
const CELL =
  "py-2 text-right tabular-nums max-sm:pl-0.5 max-sm:text-xs max-sm:wrap-anywhere sm:px-3 sm:last:pr-4";

export function ComparisonTable({ stocks }: { stocks: StockResource[] }): ReactNode {
  const t = useTranslations("research.compare");
  const { price, percent } = useInstrumentColumns();
  const rows = [
    price,
    percent,
    ...FIGURE_NAMES.filter((name) => stocks.some((stock) => stock[name] !== null)).map((name) => ({
      id: name,
      header: <FigureLabel name={name} />,
      cell: (stock: StockResource) => <FigureValue name={name} of={stock} />,
    })),
  ];
  return (
    <Card flush title={t("figures")} description={t("figuresText")}>
      <table
        aria-label={t("figures")}
        className="w-full table-fixed"
        style={{ "--count": stocks.length } as CSSProperties}
      >
        <thead className="sticky top-14 bg-surface">
          <tr className={ROW}>
            <td className="w-56 max-sm:hidden" />
            {stocks.map(({ id, name }, place) => (
              <th key={id} scope="col" className={CELL}>
                <GameLink href={stockPath(id)} className="block font-semibold hover:text-accent">
                  <LineSample place={place} />{" "}
                  <span className="max-sm:block max-sm:truncate max-sm:text-[11px]">{id}</span>{" "}
                  <span className="block truncate text-xs font-normal text-muted max-sm:hidden">
                    {name}
                  </span>
                </GameLink>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ id, header, cell }) => (
            <tr key={id} className={`border-t ${ROW}`}>
              <th
                scope="row"
                className="col-span-full pt-2 text-left text-[13px] font-normal text-muted sm:pb-2 sm:pl-4"
              >
                {header}
              </th>
              {stocks.map((stock) => (
                <td key={stock.id} className={`${CELL} max-sm:pt-1`}>
                  {cell(stock)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}
