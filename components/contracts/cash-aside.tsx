"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import type { PortfolioResource } from "@/lib/contract/portfolios";
import { Decimal } from "@/lib/domain/money/decimal";

/** With what waiting orders reserve, these lines add up to the cash. On margin, buying power is no part of the cash. */
export function CashAside({ portfolio }: { portfolio: PortfolioResource }): ReactNode {
  const t = useTranslations("contracts.cash");
  const format = useFormat();
  const { cash, reservedCash, cashBehindPuts, buyingPower, margin, currency } = portfolio;
  const shorts = new Decimal(cash).minus(reservedCash).minus(cashBehindPuts).minus(buyingPower);
  const lines = {
    puts: cashBehindPuts,
    ...(!margin && !shorts.isZero() && { shorts: shorts.toString() }),
    ...(!margin && { free: buyingPower }),
  };
  return Object.entries(lines).map(([name, amount]) => (
    <span key={name} className="block text-xs font-normal text-muted">
      {t(name, { amount: format.money(amount, currency) })}
    </span>
  ));
}
