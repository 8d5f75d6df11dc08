"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import type { PerformanceResource } from "@/lib/contract/portfolios";

const TERMS = {
  price: "pricePart",
  currency: "currencyPart",
  dividends: "dividend",
  fees: "fee",
} as const;

export function ProfitParts({
  performance: { profit, currency },
  bearsInterest,
}: {
  performance: PerformanceResource;
  bearsInterest: boolean;
}): ReactNode {
  const t = useTranslations("performance");
  return (
    <Card title={t("profitParts")}>
      <dl>
        {(["price", "currency", "dividends", "fees"] as const).map((part) => (
          <FigureRow key={part} label={<Term name={TERMS[part]}>{t(`parts.${part}`)}</Term>}>
            <Change amount={profit[part]} currency={currency} />
          </FigureRow>
        ))}
        {/* Coupons are interest too. */}
        {(bearsInterest || Number(profit.interest) !== 0) && (
          <FigureRow label={<Term name="interest" />}>
            <Change amount={profit.interest} currency={currency} />
          </FigureRow>
        )}
        <FigureRow strong label={t("parts.total")}>
          <Change amount={profit.total} currency={currency} />
        </FigureRow>
      </dl>
    </Card>
  );
}
