"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { GameLink } from "@/components/frame/game-link";
import { Card } from "@/components/ui/card";
import { Figure } from "@/components/ui/figures";
import { useFormat } from "@/lib/client/browser/format";
import { stockPath } from "@/lib/client/market/page-paths";
import type { FundResource } from "@/lib/contract/facts";
import { feeTaken } from "@/lib/domain/research/fund-fee";

const EXAMPLE_SUM = "10000";
const EXAMPLE_YEARS = [1, 30];
const FIRST_SHOWN = 10;
const WHOLE = { maximumFractionDigits: 0 };

function Fee({ percent, currency }: { percent: string; currency: string }): ReactNode {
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

function Holdings({ holdings, index }: FundResource): ReactNode {
  const t = useTranslations("company.fund");
  const format = useFormat();
  const [showsAll, setShowsAll] = useState(false);
  const largest = Number(holdings[0]?.weightPercent);
  return (
    <Card title={t("holdings")} description={index ? t("some", { index }) : t("weighted")}>
      <ul>
        {holdings.slice(0, showsAll ? undefined : FIRST_SHOWN).map((holding) => (
          <li key={holding.ticker} className="flex items-center gap-3 border-t py-1.5">
            <span className="min-w-0 flex-1 wrap-anywhere">
              <GameLink href={stockPath(holding.ticker)} className="link inline-block py-0.5">
                {holding.name}
              </GameLink>
            </span>
            {holding.weightPercent && (
              <>
                <span aria-hidden className="w-1/6 sm:w-1/3">
                  <span
                    className="block h-2 rounded-full bg-accent/60"
                    style={{ width: `${(100 * Number(holding.weightPercent)) / largest}%` }}
                  />
                </span>
                <span className="w-16 text-right whitespace-nowrap tabular-nums">
                  {format.percent(holding.weightPercent)}
                </span>
              </>
            )}
          </li>
        ))}
      </ul>
      {holdings.length > FIRST_SHOWN && (
        <button
          type="button"
          aria-expanded={showsAll}
          className="link mt-1 py-1"
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? t("fewer") : t("all", { count: holdings.length })}
        </button>
      )}
    </Card>
  );
}

export function FundCard({ fund, currency }: { fund: FundResource; currency: string }): ReactNode {
  return (
    <>
      {fund.feePercent && <Fee percent={fund.feePercent} currency={currency} />}
      {fund.holdings.length > 0 && <Holdings {...fund} />}
    </>
  );
}
