"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import { majorUnitOf } from "@/lib/domain/money/currency";
import { outlookOf, profitAt, type Stake } from "@/lib/domain/options/payoff";
import { PayoffChart } from "./payoff-chart";

/** The moves of the stock for which the profit is given in words too. */
const MOVES_PERCENT = [-20, 0, 20];

interface PayoffFiguresProps {
  stake: Stake;
  ticker: string;
  expiry: string;
  priceCurrency: string;
  currency: string;
}

export function PayoffFigures(props: PayoffFiguresProps): ReactNode {
  const { stake, ticker, expiry, priceCurrency, currency } = props;
  const t = useTranslations("options.payoff");
  const format = useFormat();
  const { mostLost, mostGained, breakEvens } = outlookOf(stake);
  const priceText = (price: number): string => format.price(price.toFixed(4), priceCurrency);
  const limitText = (sum: number): string =>
    sum === Infinity ? t("unlimited") : format.money(sum.toFixed(4), currency);
  const title = t("title", { date: format.moment(expiry) });
  return (
    <div role="group" aria-label={title} className="flex flex-col gap-2">
      <h3 className="text-[13px] font-medium">{title}</h3>
      <PayoffChart
        stake={stake}
        breakEvens={breakEvens}
        label={t("chart", { ticker, lost: limitText(mostLost) })}
        nowLabel={t("now", { price: priceText(stake.sharePrice) })}
        priceText={priceText}
        profitText={(profit) =>
          format.money(profit.toFixed(0), currency, { ...SIGNED, maximumFractionDigits: 0 })
        }
      />
      <dl>
        <FigureRow strong label={t("mostLost")}>
          {limitText(mostLost)}
        </FigureRow>
        <FigureRow label={t("mostGained")}>{limitText(mostGained)}</FigureRow>
        <FigureRow label={<Term name="breakEven" />}>
          {breakEvens.map(priceText).join(" · ") || t("never")}
        </FigureRow>
        {MOVES_PERCENT.map((move) => {
          const price = stake.sharePrice * (1 + move / 100);
          return (
            <FigureRow key={move} label={t("endsAt", { ticker, price: priceText(price) })}>
              {format.money(profitAt(stake, price).toFixed(4), currency, SIGNED)}
            </FigureRow>
          );
        })}
      </dl>
      <p className="text-[13px] text-muted">
        {stake.shares > 0
          ? t("withShares", { count: stake.shares, price: priceText(stake.sharePrice) })
          : t("alone")}{" "}
        {majorUnitOf(priceCurrency).code !== currency && t("atTodaysRate")}
      </p>
    </div>
  );
}
