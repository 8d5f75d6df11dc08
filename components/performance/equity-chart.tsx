"use client";

import { ChartLine } from "lucide-react";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ChartCredit } from "@/components/chart/chart-credit";
import { EmptyState } from "@/components/ui/empty-state";
import { lazyPart } from "@/components/ui/lazy-part";
import { Skeleton } from "@/components/ui/skeleton";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { PerformanceResource } from "@/lib/contract/portfolios";
import { useBenchmarkLabel } from "./use-benchmark-label";

const EquityCanvas = lazyPart(
  async () => (await import("@/components/chart/equity-canvas")).EquityCanvas,
  <Skeleton className="size-full" />,
);

export function EquityChart({ performance }: { performance: PerformanceResource }): ReactNode {
  const t = useTranslations("performance");
  const format = useFormat();
  const { curve, currency, benchmark } = performance;
  const label = useBenchmarkLabel();
  const held =
    benchmark && t("hadYouHeld", { index: label(benchmark.name, benchmark.withDividends) });
  const [first, last] = [curve[0], curve.at(-1)];
  if (!first || !last || first === last)
    return <EmptyState icon={ChartLine} title={t("noCurve")} text={t("noCurveText")} />;
  const summary = t("curveSummary", {
    start: format.moment(first.date),
    first: format.money(first.equity, currency),
    end: format.moment(last.date),
    last: format.money(last.equity, currency),
  });
  const comparison =
    held && last.benchmark ? ` ${held}: ${format.money(last.benchmark, currency)}.` : "";
  return (
    <div className="flex flex-col gap-3">
      <div role="img" aria-label={summary + comparison} className="relative h-56 sm:h-72">
        <EquityCanvas curve={curve} />
      </div>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-1 text-xs text-muted">
        <span className="flex items-center gap-1.5">
          <span aria-hidden className="w-4 border-t-2 border-accent" />
          {t("yourEquity", { currency })}
        </span>
        {benchmark && (
          <span className="flex items-center gap-1.5">
            <span aria-hidden className="w-4 border-t-2 border-dashed border-muted" />
            <Term name="benchmark">{held}</Term>
          </span>
        )}
        <ChartCredit />
      </div>
    </div>
  );
}
