"use client";

import clsx from "clsx";
import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureRow } from "@/components/ui/figures";
import { majorUnitOf } from "@/lib/domain/money/currency";
import type { TradeType } from "@/lib/domain/orders/order";
import type { TicketSubject } from "./use-ticket-order";

/** The cell of the ticket's grid that the figures share with what is said in their place. */
export const PREVIEW_PLACE = "col-start-1 row-start-1 grid";
export const PREVIEW_BOX = `${PREVIEW_PLACE} rounded-lg bg-subtle/60 px-3 py-1.5`;

/** The preview's rows without figures. It keeps their room, so that the button never moves. */
export function BlankPreview(props: { subject: TicketSubject; type: TradeType }): ReactNode {
  const { stock, portfolio } = props.subject;
  const t = useTranslations();
  const isForeign = majorUnitOf(stock.currency).code !== portfolio.currency;
  const total = `ticket.estimate.${["BUY", "COVER"].includes(props.type) ? "out" : "in"}`;
  const rows = [
    "ticket.shares",
    "ticket.price",
    ...(isForeign ? ["glossary.exchangeRate.term"] : []),
    "glossary.fee.term",
    total,
    ...(stock.bond ? ["bonds.accruedPart"] : []),
    "ticket.cashAfter",
  ];
  return (
    <dl aria-hidden className={clsx(PREVIEW_BOX, "text-muted not-last:invisible")}>
      {rows.map((key) => (
        <FigureRow key={key} strong={key === total} label={t(key)}>
          –
        </FigureRow>
      ))}
    </dl>
  );
}
