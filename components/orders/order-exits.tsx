"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FigureRow } from "@/components/ui/figures";
import { Term } from "@/components/ui/term";
import { useFormat } from "@/lib/client/browser/format";
import type { OrderResource } from "@/lib/contract/orders";

function exitsOf(order: OrderResource): { name: string; price: string }[] {
  return Object.entries({ TAKE_PROFIT: order.takeProfit, STOP_LOSS: order.stopLoss }).flatMap(
    ([name, price]) => (price ? { name, price } : []),
  );
}

/** "Take-profit 120 · Stop-loss 90", or "" for an order with no exits. */
export function useExitsText(): (order: OrderResource) => string {
  const t = useTranslations();
  const format = useFormat();
  return (order) =>
    exitsOf(order)
      .map(({ name, price }) => `${t(`glossary.${name}.term`)} ${format.number(price)}`)
      .join(" · ");
}

/** The rows of a <dl>. */
export function ExitRows(props: { order: OrderResource; priceCurrency: string }): ReactNode {
  const format = useFormat();
  return exitsOf(props.order).map(({ name, price }) => (
    <FigureRow key={name} label={<Term name={name} />}>
      {format.exactPrice(price, props.priceCurrency)}
    </FigureRow>
  ));
}
