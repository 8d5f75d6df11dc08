"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useLifeText } from "@/components/life/use-life-text";
import { Card } from "@/components/ui/card";
import { FigureRow } from "@/components/ui/figures";
import type { LifeDebriefResource, Twins } from "@/lib/contract/life-debrief";
import { AmountBars } from "./amount-bars";
import { SmallPrint, Takeaway } from "./takeaway";

function TwinFunds(props: { twins: NonNullable<Twins>; currency: string }): ReactNode {
  const { cheap, dear } = props.twins;
  const t = useTranslations("saving.fees");
  const { money, percent } = useLifeText(props.currency);
  const gap = Number(cheap.wealth) - Number(dear.wealth);
  if (gap < 1 || Number(dear.wealth) <= 0) return null;
  const bars = [cheap, dear].map(({ name, feePercent, wealth }) => ({
    label: t("fund", { name, fee: percent(feePercent, 2) }),
    amount: wealth,
    showsGap: wealth !== cheap.wealth,
  }));
  return (
    <div className="mb-4 border-b pb-4">
      <Takeaway>
        {t("twins", { gap: money(gap), share: percent((100 * gap) / Number(cheap.wealth), 0) })}
      </Takeaway>
      <AmountBars currency={props.currency} bars={bars} />
      <SmallPrint>{t("twinsText")}</SmallPrint>
    </div>
  );
}

type FeesProps = Pick<LifeDebriefResource, "currency" | "twins" | "fees"> &
  Partial<Pick<LifeDebriefResource, "funds">>;

export function FeesCard(props: { debrief: FeesProps; whose: "own" | "class" }): ReactNode {
  const { currency, twins, fees, funds = [] } = props.debrief;
  const t = useTranslations("saving.fees");
  const { money, percent } = useLifeText(currency);
  const [hasFees, hasCommissions] = [Number(fees.paid) > 0, Number(fees.commissions) > 0];
  if (!twins && !hasFees && !hasCommissions) return null;
  return (
    <Card title={t("title")}>
      {twins && <TwinFunds twins={twins} currency={currency} />}
      <h3 className="font-semibold">{t(props.whose)}</h3>
      <dl className="[&_dd]:shrink-0">
        <FigureRow label={t("paid")}>{money(fees.paid)}</FigureRow>
        {funds.length > 1 &&
          funds.map(({ ticker, name, feePercent, paid }) => (
            <FigureRow
              key={ticker}
              label={
                <span className="block pl-4">
                  {t("fund", { name, fee: percent(feePercent, 2) })}
                </span>
              }
            >
              <span className="text-muted">{money(paid)}</span>
            </FigureRow>
          ))}
        {hasFees && (
          <FigureRow strong label={t("grown")}>
            {money(fees.grown)}
          </FigureRow>
        )}
        {hasCommissions && (
          <FigureRow label={t("commissions")}>{money(fees.commissions)}</FigureRow>
        )}
      </dl>
      {hasFees && <SmallPrint>{t("note")}</SmallPrint>}
    </Card>
  );
}
