"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { ClassDebriefResource } from "@/lib/contract/debrief";
import type { GameResource } from "@/lib/contract/games";
import { UNUSUAL_PERCENT } from "@/lib/domain/debrief/luck";
import type { BarPeriod } from "@/lib/domain/prices/bar-period";
import { Histogram } from "./histogram";
import { SentencesCard } from "./sentences-card";
import { useBenchmarkCount } from "./use-benchmark-count";
import { useBenchmarkName } from "./use-benchmark-name";

interface ClassProps {
  debrief: ClassDebriefResource;
}

export function ClassFindings({ debrief, game }: ClassProps & { game: GameResource }): ReactNode {
  const t = useTranslations("debrief.class");
  const format = useFormat();
  const { luck, tradingHelped, tradingHurt, playerCount } = debrief;
  const { traderCount: traders, debriefedCount: debriefed } = debrief;
  const values = {
    period: game.period,
    debriefed,
    playerCount,
    players: luck.playerCount,
    high: luck.high,
    expected: (luck.playerCount * UNUSUAL_PERCENT) / 100,
    chance: format.percent(luck.chancePercent, {
      minimumFractionDigits: 0,
      maximumFractionDigits: 2,
    }),
    helped: tradingHelped,
    hurt: tradingHurt,
  };
  const isRare = Number(luck.chancePercent) < UNUSUAL_PERCENT;
  const benchmarkCount = useBenchmarkCount(debrief);
  const say = (key: string): string => t(`findings.${key}`, values);
  const shown = [
    debriefed < playerCount && say("sample"),
    traders === 0 && say("noTrades"),
    traders > 0 && luck.playerCount === 0 && say("noLuck"),
    luck.playerCount > 0 && say("high"),
    luck.high > 0 && say(isRare ? "rare" : "usual"),
    benchmarkCount,
    benchmarkCount && game.rankBy !== "RETURN" && say(`rankedBy.${game.rankBy}`),
    tradingHelped + tradingHurt > 0 && say("trading"),
  ].flatMap((sentence) => (sentence ? [sentence] : []));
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

export function ClassMedians({ debrief, period }: ClassProps & { period: BarPeriod }): ReactNode {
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
