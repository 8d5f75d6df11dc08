"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import type { TicketFormProps } from "@/components/ticket/ticket-form";
import { Segmented } from "@/components/ui/segmented";
import type { OptionTermsResource } from "@/lib/contract/market";
import { goalOf, sharesIn } from "@/lib/domain/options/goals";
import type { TradeType } from "@/lib/domain/orders/order";
import { OptionForm } from "./option-form";

/** The one that is offered first closes what is held. */
function sidesFor(quantity: number): [TradeType, TradeType] {
  if (quantity === 0) return ["BUY", "SHORT"];
  return quantity > 0 ? ["SELL", "BUY"] : ["COVER", "SHORT"];
}

export function ContractTicket({
  terms,
  ...form
}: TicketFormProps & { terms: OptionTermsResource }): ReactNode {
  const t = useTranslations();
  const { stock, portfolio } = form.subject;
  const position = portfolio.positions.find(({ ticker }) => ticker === stock.id);
  const sides = sidesFor(Number(position?.quantity ?? 0));
  const [chosen, setChosen] = useState<TradeType>();
  const side = sides.find((one) => one === chosen) ?? sides[0];
  const free = position?.availableQuantity ?? "0";
  return (
    <div className="flex flex-col gap-3">
      <Segmented
        label={t("ticket.side")}
        options={sides.map((value) => ({ value, label: t(`options.sides.${value}`) }))}
        value={side}
        onChange={(one) => {
          if (form.sending.isPending) return;
          form.sending.reset();
          setChosen(one);
        }}
      />
      <OptionForm
        {...form}
        key={side}
        takesFocus={form.takesFocus && chosen === undefined}
        contract={{ ...terms, id: stock.id }}
        purpose={
          side === "BUY" || side === "SHORT"
            ? { goal: goalOf(side, terms.type, sharesIn(portfolio.positions, terms.underlying)) }
            : { side, held: Number(free) > 0 ? free : "" }
        }
      />
    </div>
  );
}
