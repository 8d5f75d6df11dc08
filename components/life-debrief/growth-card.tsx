"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import { Figure, FigureRow } from "@/components/ui/figures";
import { Segmented } from "@/components/ui/segmented";
import { SIGNED } from "@/lib/client/browser/format";
import type { Amounts, LifeDebriefResource } from "@/lib/contract/life-debrief";
import { ageAt } from "@/lib/domain/life/months";
import { AgeChart } from "./age-chart";
import { SmallPrint } from "./takeaway";

const MONEYS = ["nominal", "real"] as const;

export function GrowthCard({ debrief }: { debrief: LifeDebriefResource }): ReactNode {
  const { currency, curve, monthCount, priceIndex } = debrief;
  const t = useTranslations("saving.growth");
  const life = useTranslations("life");
  const { money } = useLifeText(currency);
  const [shown, setShown] = useState<(typeof MONEYS)[number]>("nominal");
  const { paidIn, wealth, savingsOnly } = debrief[shown];
  // The figures are shown without cents, and must add up as shown.
  const grown = Math.round(Number(wealth)) - Math.round(Number(paidIn));
  const over = (field: keyof Amounts): string[] => curve.map((point) => point[shown][field]);
  const hasInflation = Number(priceIndex) !== 100;
  const options = MONEYS.map((value) => ({ value, label: t(value) }));
  return (
    <Card
      title={t("title")}
      action={
        hasInflation && (
          <Segmented
            label={t("money")}
            options={options}
            value={shown}
            onChange={setShown}
            className="max-sm:w-full print:hidden"
          />
        )
      }
    >
      <div className="grid gap-x-8 gap-y-2 lg:grid-cols-[1fr_2fr]">
        <div>
          <dl>
            <Figure strong label={t(`wealth.${shown}`, { age: ageAt(monthCount) })}>
              {money(wealth)}
            </Figure>
          </dl>
          <dl className="mt-2">
            <FigureRow label={life("paidIn")}>{money(paidIn)}</FigureRow>
            <FigureRow label={life(grown < 0 ? "lost" : "grown")}>
              <span className={grown < 0 ? "text-loss" : "text-gain"}>{money(grown, SIGNED)}</span>
            </FigureRow>
            <FigureRow label={t("savingsOnly")}>{money(savingsOnly)}</FigureRow>
          </dl>
          {hasInflation && (
            <p className="mt-2 rounded-lg bg-accent-soft p-3">
              {t("inflation", {
                then: money(100),
                now: money(priceIndex),
                wealth: money(debrief.nominal.wealth),
                real: money(debrief.real.wealth),
              })}
            </p>
          )}
          <SmallPrint>{t(`note.${shown}`)}</SmallPrint>
        </div>
        {monthCount > 0 && (
          <AgeChart
            summary={life("chart.label", { paidIn: money(paidIn), wealth: money(wealth) })}
            currency={currency}
            months={curve.map(({ month }) => month)}
            area={{ name: life("paidIn"), high: over("paidIn") }}
            lines={[
              { name: life("wealth"), look: "own", amounts: over("wealth") },
              { name: t("savingsOnly"), look: "other", amounts: over("savingsOnly") },
            ]}
          />
        )}
      </div>
    </Card>
  );
}
