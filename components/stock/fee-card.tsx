"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { useFormat } from "@/lib/client/browser/format";
import { feeTaken } from "@/lib/domain/research/fund-fee";

const EXAMPLE_SUM = "10000";
const EXAMPLE_YEARS = [1, 30];
const WHOLE = { maximumFractionDigits: 0 };

export function FeeCard({ percent, currency }: { percent: string; currency: string }): ReactNode {
  const t = useTranslations("company.fund");
  const format = useFormat();
  const money = (sum: string): string => format.money(sum, currency, WHOLE);
  return (
    <Card title={t("fee")} description={t("feeMeaning")}>
      <dl className="grid grid-cols-3 items-end gap-3">
        <Figure label={t("aYear")}>{format.percent(percent)}</Figure>
        {EXAMPLE_YEARS.map((years) => (
          <Figure key={years} label={t("taken", { years, sum: money(EXAMPLE_SUM) })}>
            {money(feeTaken(EXAMPLE_SUM, percent, years).toString())}
          </Figure>
        ))}
      </dl>
      <p className="mt-2 text-xs text-muted">{t("assumed")}</p>
    </Card>
  );
}
