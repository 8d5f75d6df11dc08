"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Change } from "@/components/ui/change";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { PerformanceResource } from "@/lib/contract/portfolios";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { MIN_RETURNS_FOR_SHARPE } from "@/lib/domain/results/returns";
import { useBenchmarkLabel } from "./use-benchmark-label";

interface RiskFiguresProps {
  performance: PerformanceResource;
  period: BarPeriod;
}

export function RiskFigures({ performance, period }: RiskFiguresProps): ReactNode {
  const t = useTranslations("performance");
  const format = useFormat();
  const label = useBenchmarkLabel();
  const { benchmark, volatilityPercent, sharpeRatio, days } = performance;
  const tooEarly = <span className="text-muted">{t("notYet")}</span>;
  return (
    <div>
      <dl>
        <FigureRow label={<Term name="timeWeightedReturn">{t("yourReturn")}</Term>}>
          <Change percent={performance.returnPercent} className="font-semibold" />
        </FigureRow>
        {benchmark && (
          <FigureRow
            label={<Term name="benchmark">{label(benchmark.name, benchmark.withDividends)}</Term>}
          >
            <Change percent={benchmark.returnPercent} />
          </FigureRow>
        )}
        <FigureRow label={<Term name="riskAdjustedReturn" />}>
          <Change percent={performance.riskAdjustedPercent} />
        </FigureRow>
        <FigureRow label={<Term name="drawdown" />}>
          {format.percent(performance.maxDrawdownPercent)}
        </FigureRow>
        <FigureRow label={<Term name="volatility" />}>
          {volatilityPercent === null ? tooEarly : format.percent(volatilityPercent)}
        </FigureRow>
        <FigureRow label={<Term name="sharpeRatio" />}>
          {sharpeRatio === null
            ? tooEarly
            : format.number(sharpeRatio, { minimumFractionDigits: 2 })}
        </FigureRow>
      </dl>
      <p className="mt-2 text-[13px] text-muted">
        {t(days < MIN_RETURNS_FOR_SHARPE ? "fewDays" : "restsOn", {
          days,
          period,
          needed: MIN_RETURNS_FOR_SHARPE,
        })}
      </p>
    </div>
  );
}
