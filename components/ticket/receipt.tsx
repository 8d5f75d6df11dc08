"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ExitRows } from "@/components/orders/order-exits";
import { FigureRow } from "@/components/ui/figures";
import { useGameMoment } from "@/lib/client/games/use-game-moment";
import type { OrderResource } from "@/lib/contract/orders";
import type { TransactionResource } from "@/lib/contract/transactions";
import { isForced } from "@/lib/domain/orders/order";
import { TradeFigures } from "./trade-figures";

export interface ReceiptProps {
  transaction: TransactionResource;
  /** The order that it filled, for a bracket's exits. */
  order?: OrderResource;
}

export function Receipt({ transaction, order }: ReceiptProps): ReactNode {
  const t = useTranslations("ticket");
  const momentText = useGameMoment();
  return (
    <>
      <dl>
        <FigureRow label={t("date")}>{momentText(transaction.date, "medium")}</FigureRow>
        <TradeFigures done trade={transaction} />
        {order && <ExitRows order={order} priceCurrency={transaction.priceCurrency} />}
        {transaction.note && <FigureRow label={t("note")}>{transaction.note}</FigureRow>}
      </dl>
      <p className="mt-1 text-[13px] text-muted">
        {order && isForced(order) && `${order.reason} `}
        {transaction.explanation}
      </p>
    </>
  );
}
