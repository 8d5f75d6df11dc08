"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Change } from "@/components/ui/change";
import { Figure } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { GameResource } from "@/lib/contract/games";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { RATE_DIGITS, ratesThatApply } from "./rates";
import { useCallDistance } from "./use-call-distance";

/** A portfolio's loan, interest and room before a call. Nothing in a game without either rule. */
export function BorrowingCard(props: {
  game: GameResource;
  portfolio: PortfolioResource;
}): ReactNode {
  const t = useTranslations("margin");
  const format = useFormat();
  const distanceOf = useCallDistance();
  const { margin, interestRates, accruedInterest, buyingPower, currency } = props.portfolio;
  if (!margin && !interestRates) return null;
  const move = !props.game.clock.ended && !margin?.called && margin?.moveBeforeCallPercent;
  const title = t(`titles.${!margin ? "interest" : interestRates ? "both" : "margin"}`);
  return (
    <Card title={title} description={move && distanceOf(move)}>
      <dl className="grid grid-cols-2 gap-4 sm:grid-cols-4 xl:grid-cols-7">
        {margin && (
          <>
            <Figure label={<Term name="loan" />}>{format.money(margin.loan, currency)}</Figure>
            <Figure label={<Term name="marginPower" />}>
              {format.money(buyingPower, currency)}
            </Figure>
            <Figure label={<Term name="maintenanceMargin" />}>
              {format.money(margin.maintenanceMargin, currency)}
            </Figure>
          </>
        )}
        {interestRates && (
          <>
            <Figure label={<Term name="accruedInterest" />}>
              <Change amount={accruedInterest} currency={currency} />
            </Figure>
            {ratesThatApply(props.game).map((name) => (
              <Figure key={name} label={<Term name={name} />}>
                {t("yearly", { percent: format.percent(interestRates[name], RATE_DIGITS) })}
              </Figure>
            ))}
          </>
        )}
      </dl>
    </Card>
  );
}
