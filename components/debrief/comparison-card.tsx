"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { FigureRow } from "@/components/ui/figures";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { DebriefResource } from "@/lib/contract/debrief";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { useBenchmarkName } from "./use-benchmark-name";

/** Told apart by their dashes too, for printers without colour. */
const LINES = [
  { field: "returnPercent", colour: "stroke-accent", dashes: undefined, width: 2.5 },
  { field: "untouchedPercent", colour: "stroke-warn", dashes: "6 3", width: 1.5 },
  { field: "benchmarkPercent", colour: "stroke-muted", dashes: "2 2", width: 1.5 },
] as const;

function strokeOf({ colour, dashes, width }: (typeof LINES)[number]) {
  return { className: colour, strokeDasharray: dashes, strokeWidth: width, fill: "none" };
}

function Curves({ curve }: Pick<DebriefResource, "curve">): ReactNode {
  const t = useTranslations("debrief.compare");
  const format = useFormat();
  const values = curve.flatMap((point) => LINES.map(({ field }) => Number(point[field] ?? 0)));
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const yOf = (value: number): number => (100 * (high - value)) / (high - low || 1);
  const [start, end] = [curve[0], curve.at(-1)].map((point) => format.moment(point?.date ?? ""));
  return (
    <div className="mt-4 grid grid-cols-[auto_1fr] gap-x-2 gap-y-1.5 text-xs text-muted tabular-nums">
      <div aria-hidden className="flex flex-col justify-between text-right">
        <span>{format.percent(String(high), SIGNED)}</span>
        <span>{format.percent(String(low), SIGNED)}</span>
      </div>
      <svg
        role="img"
        aria-label={t("summary", { start: start ?? "", end: end ?? "" })}
        viewBox="0 0 100 100"
        preserveAspectRatio="none"
        className="h-44 w-full overflow-visible *:[vector-effect:non-scaling-stroke]"
      >
        <line x2={100} y1={yOf(0)} y2={yOf(0)} className="stroke-edge/60" />
        {LINES.toReversed().map((line) => (
          <polyline
            key={line.field}
            {...strokeOf(line)}
            strokeLinejoin="round"
            points={curve
              .flatMap(({ [line.field]: value }, at) =>
                value === null ? [] : `${(100 * at) / (curve.length - 1)},${yOf(Number(value))}`,
              )
              .join(" ")}
          />
        ))}
      </svg>
      <div aria-hidden className="col-start-2 flex justify-between gap-4">
        <span>{start}</span>
        <span className="text-right">{end}</span>
      </div>
    </div>
  );
}

interface ComparisonCardProps {
  debrief: DebriefResource;
  period: BarPeriod;
}

export function ComparisonCard({ debrief, period }: ComparisonCardProps): ReactNode {
  const t = useTranslations("debrief.compare");
  const name = useBenchmarkName(debrief.benchmark);
  const last = { ...debrief, benchmarkPercent: debrief.benchmark?.returnPercent };
  return (
    <Card title={t("title")}>
      <dl className="[&_dd]:shrink-0">
        {LINES.map((line) => {
          const percent = last[line.field];
          const label = (
            <span className="flex items-center gap-2">
              <svg aria-hidden className="h-2 w-6 shrink-0">
                <line x2="100%" y1={4} y2={4} {...strokeOf(line)} />
              </svg>
              {t(line.field, { name, period })}
            </span>
          );
          return (
            percent && (
              <FigureRow key={line.field} label={label}>
                <Change percent={percent} className="font-semibold whitespace-nowrap" />
              </FigureRow>
            )
          );
        })}
      </dl>
      {debrief.curve.length > 1 && <Curves curve={debrief.curve} />}
    </Card>
  );
}
