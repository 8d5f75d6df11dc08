"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import { useLife } from "@/lib/client/life/life-queries";
import type { NewPlan } from "@/lib/contract/plans";

const HUNDREDTHS = 100;

/** A plan's shares, under the names that its sliders have. */
export function ProposedPlan(props: { plan: NewPlan; portfolioId: string }): ReactNode {
  const { targets, rebalance, rebalanceNow } = props.plan;
  const t = useTranslations();
  const format = useFormat();
  const choices = useLife(props.portfolioId).data?.choices;
  const invested = targets.reduce((sum, one) => sum + Math.round(HUNDREDTHS * +one.percent), 0);
  const shares = [
    ...targets.map(({ ticker, percent }) => ({
      name: choices?.find((choice) => choice.ticker === ticker)?.name ?? ticker,
      percent,
    })),
    { name: t("life.plan.savings"), percent: String((100 * HUNDREDTHS - invested) / HUNDREDTHS) },
  ];
  return (
    <div className="text-[13px]">
      <dl className="max-w-sm">
        {shares.map(({ name, percent }) => (
          <div key={name} className="flex justify-between gap-4 py-0.5">
            <dt>{name}</dt>
            <dd className="font-medium whitespace-nowrap tabular-nums">
              {format.percent(percent, { minimumFractionDigits: 0, maximumFractionDigits: 2 })}
            </dd>
          </div>
        ))}
      </dl>
      <p className="text-muted">
        {t(rebalanceNow ? "proposals.plan.movesMoney" : "proposals.plan.newPayOnly")}
        {rebalance === "YEARLY" && ` · ${t("life.plan.yearly")}`}
      </p>
    </div>
  );
}
