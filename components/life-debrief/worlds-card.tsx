"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import type { ClassLifeDebriefResource, LifeDebriefResource } from "@/lib/contract/life-debrief";
import { AgeChart } from "./age-chart";
import { OutcomeRanges } from "./outcome-ranges";
import { SmallPrint, Takeaway } from "./takeaway";

/** The best and the worst quarter of worlds count as lucky and unlucky. */
const UNUSUAL_SHARE = 0.25;

type Debrief = LifeDebriefResource | ClassLifeDebriefResource;

/** By more than a reader would put down to rounding. */
function isApart(own: string, steady: string): boolean {
  return Math.abs(Number(own) - Number(steady)) > 0.02 * Math.abs(Number(steady));
}

export function WorldsCard({ debrief }: { debrief: Debrief }): ReactNode {
  const { worlds, currency, mix } = debrief;
  const t = useTranslations("saving.worlds");
  const life = useTranslations("life");
  const { money, percent } = useLifeText(currency);
  if (!worlds) return null;
  const own = "curve" in debrief ? debrief : null;
  const whose = own ? "own" : "class";
  const { kind, count, era, fan } = worlds;
  const { worseCount, aboveSavingsCount, belowPaidInCount, low, high, here } = worlds.mix;
  const share = worseCount / count;
  const luck = share >= 1 - UNUSUAL_SHARE ? "lucky" : share <= UNUSUAL_SHARE ? "unlucky" : "usual";
  const over = (field: "low" | "median" | "high" | "here"): string[] =>
    fan.map((point) => point[field]);
  const ownByMonth = new Map(own?.curve.map(({ month, real }) => [month, real.wealth]));
  const values = { kind, count, whose };
  const invested = 100 - Number(mix.savingsPercent);
  return (
    <Card title={t("title", values)}>
      {era && (
        <p className="mb-3 rounded-lg bg-accent-soft p-3">
          <strong className="block text-lg font-semibold lg:text-2xl">
            {t("era", { start: String(era.startYear), end: String(era.endYear) })}
            {era.name && ` · ${era.name}`}
          </strong>{" "}
          {era.text}
        </p>
      )}
      <Takeaway>
        {t(luck, values)} {t("rank", { ...values, rank: count + 1 - worseCount, all: count + 1 })}
      </Takeaway>
      <p className="max-w-4xl">
        {t("mix", {
          ...values,
          stocks: percent(mix.stocksPercent, 0),
          bonds: percent(mix.bondsPercent, 0),
          savings: percent(mix.savingsPercent, 0),
        })}{" "}
        {t("method", values)}
      </p>
      <div className="mt-2 grid gap-x-8 gap-y-5 lg:grid-cols-[3fr_2fr]">
        <AgeChart
          summary={t("summary", { ...values, low: money(low), high: money(high) })}
          currency={currency}
          months={fan.map(({ month }) => month)}
          area={{ name: t("band", values), high: over("high"), low: over("low") }}
          lines={[
            {
              name: own ? life("wealth") : t("here", values),
              look: "own",
              amounts: fan.map((point) => ownByMonth.get(point.month) ?? point.here),
            },
            { name: t("middle", values), look: "middle", amounts: over("median") },
          ]}
        />
        <OutcomeRanges worlds={worlds} currency={currency} mixName={t("mixName", values)} />
      </div>
      <ul className="mt-4 flex list-disc flex-col gap-1.5 pl-5 marker:text-accent">
        {own?.worlds && (
          <li>
            {t("place", {
              ...values,
              wealth: money(own.real.wealth),
              beaten: own.worlds.beatenCount,
            })}
          </li>
        )}
        {own && isApart(own.real.wealth, here) && <li>{t("steady", { here: money(here) })}</li>}
        {invested > 0 && <li>{t("aboveSavings", { ...values, above: aboveSavingsCount })}</li>}
        <li>{t("belowPaidIn", { ...values, below: belowPaidInCount })}</li>
        <li>{t("lateYears")}</li>
      </ul>
      <SmallPrint>{t(`caveat.${kind}`)}</SmallPrint>
    </Card>
  );
}
