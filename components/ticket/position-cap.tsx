"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/lib/client/browser/format";
import { Decimal } from "@/lib/domain/money/decimal";
import { roundAgainstTrader } from "@/lib/domain/money/money";
import type { TicketSubject } from "./use-ticket-order";

/** A guide at the last price. The preview and the trade are checked at their own. */
export function PositionCap({ game, stock, portfolio }: TicketSubject): ReactNode {
  const t = useTranslations("ticket");
  const format = useFormat();
  const { maxPositionPercent: percent } = game;
  if (percent === null) return null;
  const { equity, currency, positions } = portfolio;
  const held = new Decimal(positions.find(({ ticker }) => ticker === stock.id)?.value ?? 0).abs();
  const room = Decimal.max(new Decimal(equity).times(percent).div(100).minus(held), 0);
  return (
    <p className="-mt-2 text-[13px] text-muted">
      {t("cap", {
        percent: format.number(percent),
        room: format.money(roundAgainstTrader(room, currency).toString(), currency),
        ticker: stock.id,
      })}
    </p>
  );
}
