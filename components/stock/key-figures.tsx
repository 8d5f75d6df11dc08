"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { FigureLabel, FigureValue } from "@/components/research/figure";
import { Card } from "@/components/ui/card";
import { useLive } from "@/lib/client/stream/live-quotes";
import type { FactsResource } from "@/lib/contract/facts";
import type { StockResource } from "@/lib/contract/market";
import { FIGURE_NAMES, FIGURE_TRAITS, type FigureName } from "@/lib/domain/research/figures";

const ROWS = FIGURE_NAMES.filter((name) => FIGURE_TRAITS[name].unit !== "PRICE");

function YearRange({ stock }: { stock: StockResource }): ReactNode {
  const t = useTranslations("company.figures");
  const price = Number(useLive(stock).dailyLatestValue);
  const [low, high] = [Number(stock.yearLow), Number(stock.yearHigh)];
  if (!(high > low)) return null;
  // A live price may have passed an end since the range was read.
  const place = Math.min(Math.max((price - low) / (high - low), 0), 1);
  return (
    <div className="mb-3">
      <dl className="flex justify-between gap-4">
        {(["yearLow", "yearHigh"] as const).map((name) => (
          <div key={name} className="last:text-right">
            <dt className="text-[13px] text-muted">
              <FigureLabel name={name} />
            </dt>
            <dd className="font-medium">
              <FigureValue name={name} of={stock} />
            </dd>
          </div>
        ))}
      </dl>
      <div
        role="img"
        aria-label={t("place", { percent: Math.round(100 * place) })}
        className="mt-2 mb-1 h-1.5 rounded-full bg-line px-2"
      >
        <div className="relative h-full">
          <span
            className="absolute top-1/2 size-4 -translate-1/2 rounded-full border-2 border-surface bg-accent"
            style={{ left: `${100 * place}%` }}
          />
        </div>
      </div>
    </div>
  );
}

interface KeyFiguresProps {
  stock: StockResource;
  industry: FactsResource["industry"];
}

function FigureRows(props: KeyFiguresProps & { name: FigureName; explains: boolean }): ReactNode {
  const { stock, industry, name, explains } = props;
  const t = useTranslations("figures");
  return (
    <tbody className="border-t">
      <tr className="*:py-2">
        <th scope="row" className="text-left font-normal text-muted">
          <FigureLabel name={name} />
        </th>
        <td className="pl-2 text-right font-medium whitespace-nowrap">
          <FigureValue name={name} of={stock} />
        </td>
        {industry && (
          <td className="pl-2 text-right whitespace-nowrap text-muted">
            <FigureValue name={name} of={{ ...industry, currency: stock.currency }} />
          </td>
        )}
      </tr>
      {explains && (
        <tr>
          <td colSpan={industry ? 3 : 2} className="pb-2 text-[13px]">
            {t(`${name}.meaning`)}
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** A figure that the feed does not know has no row. */
export function KeyFigures({ stock, industry }: KeyFiguresProps): ReactNode {
  const t = useTranslations("company.figures");
  const industries = useTranslations("markets.industry");
  const [explains, setExplains] = useState(false);
  // After a loss there is no price-earnings ratio, which is worth saying.
  const names = ROWS.filter(
    (name) => stock[name === "priceEarnings" ? "profitMarginPercent" : name] !== null,
  );
  if (names.length === 0 && stock.yearLow === stock.yearHigh) return null;
  return (
    <Card
      title={t("title")}
      description={stock.source === "SIMULATED" && t("simulated")}
      action={
        names.length > 0 && (
          <button
            type="button"
            aria-expanded={explains}
            className="link py-1"
            onClick={() => setExplains(!explains)}
          >
            {t("explain")}
          </button>
        )
      }
    >
      <YearRange stock={stock} />
      {names.length > 0 && (
        <table aria-label={t("title")} className="w-full">
          <thead className={industry ? "text-xs text-muted" : "sr-only"}>
            <tr className="*:h-8 *:pl-2 *:text-right *:font-medium">
              <td />
              <th scope="col">{stock.id}</th>
              {industry && <th scope="col">{t("industry")}</th>}
            </tr>
          </thead>
          {names.map((name) => (
            <FigureRows key={name} {...{ stock, industry, name, explains }} />
          ))}
        </table>
      )}
      {industry && names.length > 0 && (
        <p className="border-t pt-2 text-xs text-muted">
          {t("median", { count: industry.companyCount, industry: industries(industry.id) })}
        </p>
      )}
    </Card>
  );
}
