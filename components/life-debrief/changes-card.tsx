"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import { FigureRow } from "@/components/ui/figures";
import { SIGNED } from "@/lib/client/browser/format";
import type { ClassLifeDebriefResource, LifeDebriefResource } from "@/lib/contract/life-debrief";
import { ageAt } from "@/lib/domain/life/months";
import { AmountBars } from "./amount-bars";
import { SmallPrint, Takeaway } from "./takeaway";

function FirstPlan({ debrief }: { debrief: LifeDebriefResource }): ReactNode {
  const { firstPlan, currency } = debrief;
  const t = useTranslations("saving");
  const { percent } = useLifeText(currency);
  if (!firstPlan) return null;
  const rest = firstPlan.targets.reduce((left, target) => left - Number(target.percent), 100);
  return (
    <div className="mt-4">
      <h3 className="font-semibold">{t("changes.first", { age: ageAt(firstPlan.month) })}</h3>
      <dl className="[&_dd]:shrink-0">
        {firstPlan.targets.map((target) => (
          <FigureRow key={target.ticker} label={target.name}>
            {percent(target.percent, 2)}
          </FigureRow>
        ))}
        {rest > 0.001 && <FigureRow label={t("mix.savings")}>{percent(rest, 2)}</FigureRow>}
      </dl>
    </div>
  );
}

export function ChangesCard({ debrief }: { debrief: LifeDebriefResource }): ReactNode {
  const { changes, currency, firstPlan, nominal } = debrief;
  const t = useTranslations("saving.changes");
  const { money } = useLifeText(currency);
  const gain = Math.round(Number(changes.gain));
  const hasChanged = changes.planChanges + changes.ticketTrades > 0;
  const verdict = gain > 0 ? "gained" : gain < 0 ? "cost" : "even";
  const bars = [
    { label: t("actual"), amount: nominal.wealth },
    { label: t(firstPlan ? "unchanged" : "idle"), amount: changes.unchangedWealth, quiet: true },
  ];
  return (
    <Card title={t("title")}>
      <Takeaway>
        {hasChanged
          ? t(verdict, { amount: money(Math.abs(gain)) })
          : t(firstPlan ? "stuck" : "noPlan")}
      </Takeaway>
      {hasChanged && (
        <>
          <AmountBars currency={currency} bars={bars} />
          <p className="mt-3">
            {t("counts", { changes: changes.planChanges, trades: changes.ticketTrades })}{" "}
            {t("hindsight")}
          </p>
        </>
      )}
      <FirstPlan debrief={debrief} />
      <SmallPrint>{t("note")}</SmallPrint>
    </Card>
  );
}

/** Of each kind, so that a large class still fits a screen. */
const MAX_NAMED = 3;

export function ClassChangesCard(props: {
  debrief: ClassLifeDebriefResource;
  nameOf: (row: ClassLifeDebriefResource["players"][number]) => ReactNode;
}): ReactNode {
  const { changes, currency, debriefedCount, players } = props.debrief;
  const t = useTranslations("saving.changes");
  const { money } = useLifeText(currency);
  const byGain = players
    .map((row) => ({ row, gain: Number(row.changes.gain) }))
    .sort((a, b) => b.gain - a.gain);
  const named = [
    ...byGain.filter(({ gain }) => gain > 0).slice(0, MAX_NAMED),
    ...byGain.filter(({ gain }) => gain < 0).slice(-MAX_NAMED),
  ];
  const { playerCount: changed, helped, hurt } = changes;
  return (
    <Card title={t("classTitle")}>
      <Takeaway>
        {t("class", { changed, players: debriefedCount })}{" "}
        {changed > 0 && t("classResult", { helped, hurt })}
      </Takeaway>
      {changed > 0 && (
        <dl className="[&_dd]:shrink-0">
          {named.map(({ row, gain }) => (
            <FigureRow key={row.portfolioId} label={props.nameOf(row)}>
              <span className={gain < 0 ? "text-loss" : "text-gain"}>{money(gain, SIGNED)}</span>
            </FigureRow>
          ))}
          <FigureRow strong label={t("total")}>
            {money(changes.gain, SIGNED)}
          </FigureRow>
        </dl>
      )}
      <SmallPrint>
        {t("classNote")} {t("note")}
      </SmallPrint>
    </Card>
  );
}
