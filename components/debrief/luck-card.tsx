"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { LuckResource } from "@/lib/contract/debrief";
import { Histogram } from "./histogram";

const TICKS = [0, 0.25, 0.5, 0.75, 1];

export function LuckCard(props: { luck: LuckResource; returnPercent: string }): ReactNode {
  const { luck, returnPercent } = props;
  const t = useTranslations("debrief.luck");
  const format = useFormat();
  const from = Number(luck.histogram.fromPercent);
  const span = Number(luck.histogram.toPercent) - from;
  const places = span > 20 ? 0 : span > 2 ? 1 : 2;
  const digits = { ...SIGNED, minimumFractionDigits: places, maximumFractionDigits: places };
  const at = span > 0 ? (Number(returnPercent) - from) / span : 0;
  const values = {
    portfolios: luck.portfolioCount,
    instruments: luck.instrumentCount,
    own: format.percent(returnPercent, SIGNED),
    low: format.percent(luck.lowPercent, SIGNED),
    median: format.percent(luck.medianPercent, SIGNED),
    high: format.percent(luck.highPercent, SIGNED),
  };
  return (
    <Card title={t("title")} description={t("text", values)}>
      <dl className="mb-3">
        <Figure strong label={t("percentile")}>
          {format.number(luck.percentile, { maximumFractionDigits: 1 })}
        </Figure>
      </dl>
      <Histogram
        summary={t("summary", values)}
        caption={t("caption", values)}
        counts={luck.histogram.counts}
        ticks={TICKS.map((share) => format.percent((from + share * span).toFixed(4), digits))}
        marker={{ at: Math.min(Math.max(at, 0), 1), label: t("marker", values) }}
      />
    </Card>
  );
}
