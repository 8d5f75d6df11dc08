"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { ClassDebriefResource } from "@/lib/contract/debrief";
import { UNUSUAL_PERCENT } from "@/lib/domain/debrief/luck";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { Histogram } from "./histogram";
import { SentencesCard } from "./sentences-card";
import { useBenchmarkName } from "./use-benchmark-name";

interface ClassProps {
  debrief: ClassDebriefResource;
}

type PeriodProps = ClassProps & { period: BarPeriod };

export function ClassFindings({ debrief, period }: PeriodProps): ReactNode {
  const t = useTranslations("debrief.class");
  const format = useFormat();
  const { luck, benchmark, tradingHelped, tradingHurt, playerCount } = debrief;
  const { traderCount: traders, debriefedCount: debriefed } = debrief;
  const values = {
    period,
    traders,
    debriefed,
    playerCount,
    players: luck.playerCount,
    high: luck.high,
    expected: (luck.playerCount * UNUSUAL_PERCENT) / 100,
    chance: format.percent(luck.chancePercent, {
      minimumFractionDigits: 0,
      maximumFractionDigits: 2,
    }),
    ahead: debrief.aheadOfBenchmark,
    helped: tradingHelped,
    hurt: tradingHurt,
    name: useBenchmarkName(benchmark),
  };
  const isRare = Number(luck.chancePercent) < UNUSUAL_PERCENT;
  const keys = [
    debriefed < playerCount && "sample",
    traders === 0 && "noTrades",
    traders > 0 && luck.playerCount === 0 && "noLuck",
    luck.playerCount > 0 && "high",
    luck.high > 0 && (isRare ? "rare" : "usual"),
    traders > 0 && benchmark !== null && "benchmark",
    tradingHelped + tradingHurt > 0 && "trading",
  ];
  const shown = keys.flatMap((key) => (key ? t(`findings.${key}`, values) : []));
  return <SentencesCard shown={shown} notShown={t("limits")} />;
}

export function ClassLuck({ debrief: { luck } }: ClassProps): ReactNode {
  const t = useTranslations("debrief.class");
  if (luck.playerCount === 0) return null;
  return (
    <Card title={t("luck")} description={t("luckText")}>
      <Histogram
        summary={t("luckSummary", { counts: luck.counts.join(", ") })}
        caption={t("luckCaption")}
        counts={luck.counts}
        ticks={["0", "20", "40", "60", "80", "100"]}
        expected={luck.playerCount / luck.counts.length}
      />
    </Card>
  );
}

export function ClassMedians({ debrief, period }: PeriodProps): ReactNode {
  const t = useTranslations("debrief");
  const format = useFormat();
  const { medians, benchmark } = debrief;
  const name = useBenchmarkName(benchmark);
  if (!medians) return null;
  return (
    <Card title={t("class.middle")} description={t("class.middleText")}>
      <dl className="[&_dd]:shrink-0">
        <FigureRow label={t("columns.return")}>
          <Change percent={medians.returnPercent} />
        </FigureRow>
        <FigureRow label={t("compare.untouchedPercent", { period })}>
          <Change percent={medians.untouchedPercent} />
        </FigureRow>
        {benchmark && (
          <FigureRow label={t("compare.benchmarkPercent", { name })}>
            <Change percent={benchmark.returnPercent} />
          </FigureRow>
        )}
        <FigureRow label={<Term name="drawdown" />}>
          {format.percent(medians.maxDrawdownPercent)}
        </FigureRow>
        <FigureRow label={<Term name="turnover" />}>
          {format.percent(medians.turnoverPercent)}
        </FigureRow>
        <FigureRow strong label={t("class.fees")}>
          {format.money(debrief.fees, debrief.currency)}
        </FigureRow>
      </dl>
    </Card>
  );
}
