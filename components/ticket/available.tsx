"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Button } from "@/components/ui/button";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import { opensPosition, positionSignOf, type TradeType } from "@/lib/domain/orders/order";
import type { TicketDraft } from "./ticket-draft";
import type { TicketSubject } from "./use-ticket-order";

interface AvailableProps {
  subject: TicketSubject;
  type: TradeType;
  unit: TicketDraft["unit"];
  onAll: (size: Pick<TicketDraft, "unit" | "size">) => void;
}

/** The cash that a trade may spend, or the shares that it may close. */
export function Available({
  subject: { portfolio, stock },
  type,
  unit,
  onAll,
}: AvailableProps): ReactNode {
  const t = useTranslations("ticket");
  const format = useFormat();
  const opens = opensPosition(type);
  const held =
    portfolio.positions.find(
      ({ ticker, quantity }) =>
        ticker === stock.id && Math.sign(Number(quantity)) === positionSignOf(type),
    )?.availableQuantity ?? "0";
  const all = opens
    ? { unit, size: portfolio.buyingPower }
    : { unit: "shares" as const, size: held };
  const offersAll = !opens || (type === "BUY" && unit === "amount");
  return (
    <div className="flex min-h-8 items-center justify-between gap-3 text-[13px]">
      <span className="text-muted">
        {opens ? (
          <Term name={portfolio.margin ? "marginPower" : "buyingPower"} />
        ) : (
          t(type === "SELL" ? "canSell" : "canCover")
        )}
      </span>
      <span className="ml-auto font-medium tabular-nums">
        {opens ? format.money(portfolio.buyingPower, portfolio.currency) : format.number(held)}
      </span>
      {offersAll && Number(all.size) > 0 && (
        <Button size="sm" onClick={() => onAll(all)}>
          {t("all")}
        </Button>
      )}
    </div>
  );
}
