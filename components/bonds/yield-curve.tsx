"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { gridOf } from "@/components/economy/figure-card";
import { Card } from "@/components/ui/card";
import { useFormat } from "@/lib/client/browser/format";
import type { YieldCurve } from "@/lib/contract/bonds";

const LINES = [
  { name: "yieldPercent", stroke: "stroke-accent", swatch: "border-accent" },
  {
    name: "yearAgoPercent",
    stroke: "stroke-muted [stroke-dasharray:5_4]",
    swatch: "border-dashed border-muted",
  },
] as const;

export function YieldCurveCard({ curve }: { curve: YieldCurve }): ReactNode {
  const t = useTranslations("bonds.curve");
  const format = useFormat();
  const lines = LINES.filter(({ name }) => curve.every((point) => point[name] !== null)).map(
    (line) => ({ ...line, values: curve.map((point) => Number(point[line.name])) }),
  );
  const grid = gridOf(0, Math.max(...lines.flatMap(({ values }) => values)));
  const top = Math.max(...grid);
  const summary = lines.map(({ name }) => {
    const points = curve.map((point) =>
      t("point", { years: point.years, yield: format.percent(point[name] ?? "0") }),
    );
    return `${t(name)}: ${points.join("; ")}.`;
  });
  return (
    <Card title={t("title")} description={t("text")}>
      <div className="grid grid-cols-[1fr_auto] gap-2 pt-2 text-xs text-muted tabular-nums">
        <svg
          role="img"
          aria-label={summary.join(" ")}
          viewBox={`0 ${-top} ${curve.length} ${top}`}
          preserveAspectRatio="none"
          className="h-40 w-full overflow-visible *:[vector-effect:non-scaling-stroke]"
        >
          <path
            d={grid.map((level) => `M0 ${-level}h${curve.length}`).join("")}
            className="stroke-line"
          />
          {lines.toReversed().map(({ name, stroke, values }) => (
            <polyline
              key={name}
              points={values.map((value, at) => `${at + 0.5},${-value}`).join(" ")}
              strokeWidth={2}
              className={`fill-none ${stroke}`}
            />
          ))}
        </svg>
        <div aria-hidden className="-my-2 flex flex-col justify-between text-right">
          {grid.map((level) => (
            <span key={level}>{format.percent(String(level), { minimumFractionDigits: 0 })}</span>
          ))}
        </div>
        <div aria-hidden className="text-center">
          <p className="flex *:flex-1">
            {curve.map(({ years }) => (
              <span key={years}>{years}</span>
            ))}
          </p>
          <p className="mt-1">{t("axis")}</p>
        </div>
      </div>
      <p className="mt-2 flex gap-4 text-xs text-muted">
        {lines.map(({ name, swatch }) => (
          <span key={name} className="flex items-center gap-1.5">
            <span aria-hidden className={`w-4 border-t-2 ${swatch}`} />
            {t(name)}
          </span>
        ))}
      </p>
    </Card>
  );
}
