"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import type { ReportResource } from "@/lib/contract/facts";
import { againstExpected } from "./glance";
import { shortSum } from "./short-sum";

const MEASURES = ["revenue", "earnings"] as const;
type Measure = (typeof MEASURES)[number];

/** Turns a sum into a height in percent, on a scale that holds zero and every sum of these reports. */
function scaleOf(reports: readonly ReportResource[], measure: Measure): (sum: number) => number {
  const sums = reports.flatMap((report) => [report[measure], report.expected[measure]]).map(Number);
  const [least, most] = [Math.min(0, ...sums), Math.max(0, ...sums)];
  return (sum) => (100 * (sum - least)) / (most - least || 1);
}

/** The bar's end against the line tells the same without colour. */
const FILLS = { ABOVE: "bg-gain/70", NEAR: "bg-accent/60", BELOW: "bg-loss/70" };

interface BarProps {
  sum: number;
  expected: number;
  fill: string;
  scale: (sum: number) => number;
}

function Bar(props: BarProps): ReactNode {
  const { sum, expected, fill, scale } = props;
  const [from, to] = [scale(Math.min(sum, 0)), scale(Math.max(sum, 0))];
  return (
    <span className="relative mt-8 block h-20">
      <span className="absolute inset-x-0 border-t" style={{ bottom: `${scale(0)}%` }} />
      <span
        className={clsx("absolute inset-x-[22%]", sum < 0 ? "rounded-b-sm" : "rounded-t-sm", fill)}
        style={{ bottom: `${from}%`, height: `${to - from}%` }}
      />
      <span
        className="absolute inset-x-[10%] translate-y-px border-t-2 border-ink"
        style={{ bottom: `${scale(expected)}%` }}
      />
    </span>
  );
}

interface ReportBarsProps {
  reports: readonly ReportResource[];
  currency: string;
  chosen: ReportResource;
  onChoose: (report: ReportResource) => void;
}

/** A column a quarter. They are radio buttons, so the arrow keys work. */
export function ReportBars({ reports, currency, chosen, onChoose }: ReportBarsProps): ReactNode {
  const t = useTranslations("company.reports");
  const terms = useTranslations("glossary.report");
  const format = useFormat();
  const name = useId();
  const rows = MEASURES.map((measure) => ({ measure, scale: scaleOf(reports, measure) }));
  return (
    <div>
      <div role="radiogroup" aria-label={t("choose")} className="relative flex">
        {reports.map((report, index) => (
          <label
            key={report.date}
            className="relative min-w-0 flex-1 rounded-md pb-1 outline-accent hover:bg-subtle/50 has-checked:bg-subtle has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name={name}
              aria-label={t("quarter", { quarter: report.quarter, year: String(report.year) })}
              className="absolute inset-0 z-10 size-full cursor-pointer opacity-0"
              checked={report === chosen}
              onChange={() => onChoose(report)}
            />
            {rows.map(({ measure, scale }) => (
              <Bar
                key={measure}
                sum={Number(report[measure])}
                expected={Number(report.expected[measure])}
                fill={FILLS[measure === "earnings" ? againstExpected(report) : "NEAR"]}
                scale={scale}
              />
            ))}
            <span aria-hidden className="mt-1.5 block h-8 text-center text-xs text-muted">
              {t("shortQuarter", { quarter: report.quarter })}
              {(index === 0 || report.quarter === 1) && (
                <span className="block">{report.year}</span>
              )}
            </span>
          </label>
        ))}
        <div aria-hidden className="pointer-events-none absolute top-1 left-0 text-[13px]">
          {MEASURES.map((measure) => (
            <p key={measure} className="h-28 pt-0.5 text-muted">
              {terms(`${measure}.term`)}{" "}
              <span className="font-medium text-ink tabular-nums">
                {shortSum(format, chosen[measure], currency)}
              </span>
            </p>
          ))}
        </div>
      </div>
      <p className="mt-1 flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted *:flex *:items-center *:gap-1.5">
        <span>
          <span aria-hidden className="w-4 border-t-2 border-ink" /> {terms("expected.term")}
        </span>
        {(["ABOVE", "BELOW"] as const).map((standing) => (
          <span key={standing}>
            <span aria-hidden className={clsx("size-3 rounded-xs", FILLS[standing])} />{" "}
            {t(standing)}
          </span>
        ))}
      </p>
    </div>
  );
}
