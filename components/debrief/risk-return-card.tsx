"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { playerName } from "@/components/ui/player-name";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { ClassDebriefResource } from "@/lib/contract/debrief";
import { ScatterPlot, type Dot } from "./scatter-plot";
import { useBenchmarkName } from "./use-benchmark-name";

interface RiskReturnProps {
  debrief: ClassDebriefResource;
  ownPortfolioId: string | null;
}

/** Of the players whose rows the reader is shown. */
export function RiskReturnCard({ debrief, ownPortfolioId }: RiskReturnProps): ReactNode {
  const t = useTranslations("analysis.scatter");
  const format = useFormat();
  const benchmarkName = useBenchmarkName(debrief.benchmark);
  const dot = (id: string, kind: Dot["kind"], name: string, x: string | null, y: string): Dot[] => {
    if (x === null) return [];
    const figures = { name, risk: format.percent(x), result: format.percent(y, SIGNED) };
    return [{ id, kind, x: Number(x), y: Number(y), text: t("dot", figures) }];
  };
  const players = debrief.players.flatMap((row) => {
    const kind = row.portfolioId === ownPortfolioId ? "own" : "player";
    return dot(row.portfolioId, kind, playerName(row), row.volatilityPercent, row.returnPercent);
  });
  if (!debrief.yardsticks || players.length === 0) return null;
  const { cashPercent, benchmarkPercent, benchmarkVolatilityPercent } = debrief.yardsticks;
  const marks = [
    ...dot("cash", "cash", t("cash"), "0", cashPercent),
    ...(benchmarkPercent
      ? dot("benchmark", "benchmark", benchmarkName, benchmarkVolatilityPercent, benchmarkPercent)
      : []),
  ];
  return (
    <Card title={t("title")} description={t(marks.length > 1 ? "text" : "textWithoutLine")}>
      <ScatterPlot
        summary={marks.map(({ text }) => text).join(" ")}
        dots={[...players, ...marks]}
        names={{ player: t("player"), own: t("own"), benchmark: benchmarkName, cash: t("cash") }}
        xLabel={t("risk")}
        yLabel={t("result")}
        hint={t("hint")}
        tickText={(value) =>
          format.percent(String(value), { minimumFractionDigits: 0, maximumFractionDigits: 2 })
        }
      />
    </Card>
  );
}
