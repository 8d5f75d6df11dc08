"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { QueryState } from "@/components/ui/query-state";
import { Skeleton } from "@/components/ui/skeleton";
import { useGame } from "@/lib/client/games/game-queries";
import { usePerformance } from "@/lib/client/trading/portfolio-queries";
import type { PerformanceResource, PortfolioResource } from "@/lib/contract/portfolios";
import { Allocation } from "./allocation";
import { EquityChart } from "./equity-chart";
import { MarketFigures } from "./market-figures";
import { ProfitParts } from "./profit-parts";
import { RiskFigures } from "./risk-figures";

export function PerformanceCard({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("performance");
  const period = useGame(portfolio.gameId).data?.period ?? "DAY";
  return (
    <Card title={t("title")}>
      <QueryState query={usePerformance(portfolio)} loading={<Skeleton className="h-80" />}>
        {(performance) => (
          <div className="grid grid-cols-1 gap-x-8 gap-y-4 lg:grid-cols-[minmax(0,1fr)_18rem]">
            <EquityChart performance={performance} />
            <RiskFigures performance={performance} period={period} />
            <MarketFigures performance={performance} />
          </div>
        )}
      </QueryState>
    </Card>
  );
}

function hasTraded({ profit, allocation }: PerformanceResource): boolean {
  return (
    allocation.byIndustry.some(({ id }) => id !== "CASH") ||
    Object.values(profit).some((part) => Number(part) !== 0)
  );
}

/** Shown once there is anything to split up. The card above tells of loading and of failure. */
export function Breakdowns({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations();
  const performance = usePerformance(portfolio).data;
  if (!performance || !hasTraded(performance)) return null;
  const { allocation, currency } = performance;
  const industryName = (id: string): string =>
    t(t.has(`performance.slices.${id}`) ? `performance.slices.${id}` : `markets.industry.${id}`);
  return (
    <div className="grid grid-cols-1 gap-4 lg:grid-cols-3">
      <ProfitParts performance={performance} bearsInterest={portfolio.interestRates !== null} />
      <Allocation
        title={t("performance.byIndustry")}
        slices={allocation.byIndustry}
        currency={currency}
        nameOf={industryName}
      />
      <Allocation
        title={t("performance.byCurrency")}
        slices={allocation.byCurrency}
        currency={currency}
        nameOf={(code) => code}
      />
    </div>
  );
}
