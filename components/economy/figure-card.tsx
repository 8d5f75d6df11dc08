"use client";

import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { useFormat } from "@/lib/client/browser/format";
import type { EconomyMonthResource } from "@/lib/contract/news";

export const FIGURES = [
  "growthPercent",
  "inflationPercent",
  "shortRatePercent",
  "tenYearYieldPercent",
] as const;

const MONTHS_A_YEAR = 12;
const MOST_GRID_STEPS = 4;

/** Whole percents from the top down. Zero is always among them, so that a small change looks small. */
export function gridOf(low: number, high: number): number[] {
  const [bottom, top] = [Math.min(low, 0), Math.max(high, 1)];
  const step = [1, 2, 5].find((size) => (top - bottom) / size <= MOST_GRID_STEPS) ?? 10;
  const [first, last] = [Math.ceil(top / step), Math.floor(bottom / step)];
  return Array.from({ length: first - last + 1 }, (_, at) => (first - at) * step);
}

interface FigureCardProps {
  figure: (typeof FIGURES)[number];
  months: readonly EconomyMonthResource[];
}

/** One of the economy's figures: its latest value, its course with the recessions shaded, and its meaning. */
export function FigureCard({ figure, months }: FigureCardProps): ReactNode {
  const t = useTranslations("news.economy");
  const history = useTranslations("history");
  const format = useFormat();
  const formatter = useFormatter();
  const [first, latest, yearAgo] = [months[0], months.at(-1), months.at(-1 - MONTHS_A_YEAR)];
  const [now, then] = [latest?.[figure], yearAgo?.[figure]];
  if (!first || !latest || !now) return null;

  const isEstimate = figure === "shortRatePercent" && latest.recession === null;
  const name = isEstimate ? history("savingsRate") : t(`${figure}.name`);
  const percent = (value: number | string, places = 0): string =>
    format.percent(String(value), { minimumFractionDigits: places, maximumFractionDigits: 2 });
  const monthOf = ({ date }: EconomyMonthResource): string =>
    formatter.dateTime(new Date(date), { month: "short", year: "numeric" });
  const values = months.map((month) => Number(month[figure]));
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const grid = gridOf(low, high);
  const [top, bottom] = [Math.max(...grid), Math.min(...grid)];
  const width = months.length;
  const [from, to] = [monthOf(first), monthOf(latest)];
  return (
    <Card
      title={name}
      description={then && t("yearAgo", { value: percent(then, 2) })}
      action={<p className="text-xl font-semibold tabular-nums">{percent(now, 2)}</p>}
    >
      <div className="grid grid-cols-[1fr_auto] gap-x-2 gap-y-2 pt-1 text-xs text-muted tabular-nums">
        <svg
          role="img"
          aria-label={t("chart", { name, from, to, low: percent(low), high: percent(high) })}
          viewBox={`0 ${-top} ${width} ${top - bottom}`}
          preserveAspectRatio="none"
          className="h-24 w-full overflow-visible *:[vector-effect:non-scaling-stroke]"
        >
          <path
            d={months
              .map(({ recession }, at) => (recession ? `M${at} ${-top}h1V${-bottom}h-1z` : ""))
              .join("")}
            className="fill-muted/20"
          />
          {grid.map((level) => (
            <path
              key={level}
              d={`M0 ${-level}h${width}`}
              className={level === 0 ? "stroke-edge" : "stroke-line"}
            />
          ))}
          <polyline
            points={values.map((value, at) => `${at + 0.5},${-value}`).join(" ")}
            strokeWidth={2}
            strokeLinejoin="round"
            className="fill-none stroke-accent"
          />
        </svg>
        <div aria-hidden className="-my-2 flex flex-col justify-between text-right">
          {grid.map((level) => (
            <span key={level}>{percent(level)}</span>
          ))}
        </div>
        <p className="flex justify-between gap-2">
          <span>{from}</span>
          {months.some(({ recession }) => recession) && (
            <span className="text-center">{t("shaded")}</span>
          )}
          <span className="text-right">{to}</span>
        </p>
      </div>
      <p className="mt-3 text-[13px] text-muted">
        {isEstimate ? history("savingsRateMeaning") : t(`${figure}.meaning`)}
      </p>
    </Card>
  );
}
