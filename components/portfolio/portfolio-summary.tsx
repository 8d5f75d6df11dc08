"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Change } from "@/components/ui/change";
import { Figure } from "@/components/ui/figures";
import { lazyPart } from "@/components/ui/lazy-part";
import { Term } from "@/components/ui/term";
import { SIGNED, useFormat } from "@/lib/client/browser/format";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { Decimal, sum } from "@/lib/domain/money/decimal";

const CashAside = lazyPart(
  async () => (await import("@/components/contracts/cash-aside")).CashAside,
);

export function PortfolioSummary({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("portfolio");
  const format = useFormat();
  const { currency, equity, profit, returnPercent, cash, reservedCash, positions } = portfolio;
  const invested = sum(positions.map(({ value }) => new Decimal(value))).toString();
  return (
    <dl className="grid grid-cols-2 gap-4 max-lg:*:first:col-span-full sm:grid-cols-4 lg:grid-cols-[1.5fr_repeat(4,1fr)]">
      <Figure strong label={<Term name="equity" />}>
        {format.money(equity, currency)}
        {portfolio.netIncome !== null && (
          <span className="block text-xs font-normal tracking-normal text-muted">
            {t("paidIn", {
              amount: format.money(new Decimal(equity).minus(profit).toString(), currency),
            })}
          </span>
        )}
      </Figure>
      <Figure label={<Term name="profit" />}>
        <Change amount={profit} currency={currency} className="mr-1" />{" "}
        {/* Beside years of pay, a time-weighted return would read as a share of what was paid in. */}
        {portfolio.netIncome === null && (
          <Change percent={returnPercent} className="inline-block text-[13px] font-normal" />
        )}
      </Figure>
      <Figure label={<Term name="realizedProfit" />}>
        <Change amount={portfolio.realizedProfit} currency={currency} />
      </Figure>
      <Figure
        label={t(positions.some(({ option, bond }) => option ?? bond) ? "inPositions" : "invested")}
      >
        {format.money(invested, currency)}
      </Figure>
      <Figure label={<Term name="cash" />}>
        {format.money(cash, currency)}
        {!new Decimal(reservedCash).isZero() && (
          <span className="block text-xs font-normal text-muted">
            {t("reserved", { amount: format.money(reservedCash, currency) })}
          </span>
        )}
        {Number(portfolio.cashBehindPuts) > 0 && <CashAside portfolio={portfolio} />}
        {!new Decimal(portfolio.adjustedCash).isZero() && (
          <span className="block text-xs font-normal text-muted">
            {t("adjusted", { amount: format.money(portfolio.adjustedCash, currency, SIGNED) })}
          </span>
        )}
      </Figure>
    </dl>
  );
}
