"use client";

import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import type { TicketDraft } from "@/components/ticket/ticket-draft";
import { DecimalInput } from "@/components/ui/decimal-input";
import { Field } from "@/components/ui/field";
import { priceInput, type NewOrder } from "@/lib/contract/orders";
import type { NewProposedOrder } from "@/lib/contract/proposals";
import { validate } from "@/lib/contract/violations";
import { directionOf, type TradeType } from "@/lib/domain/orders/order";

interface WorstPrice {
  fieldFor: (draft: TicketDraft) => ReactNode;
  /** Undefined while what is typed is no price. The field then says so, and takes the focus. */
  addTo: (order: NewOrder) => NewProposedOrder | undefined;
  clear: () => void;
}

/** Only a market order has one. Each side keeps its own, since a most to pay is no least to take. */
export function useWorstPrice(priceCurrency: string): WorstPrice {
  const t = useTranslations();
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<Partial<Record<TradeType, string>>>({});
  const [fault, setFault] = useState<{ type: TradeType; text: string }>();
  const unit = priceCurrency === "GBX" ? t("glossary.pence.term") : priceCurrency;
  return {
    fieldFor: ({ type, kind }) => {
      const side = directionOf(type) === 1 ? "buy" : "sell";
      if (kind !== "MARKET") return null;
      return (
        <Field
          label={t("proposals.form.worst", { side, unit })}
          hint={t("proposals.form.worstHint", { side })}
          error={fault?.type === type ? fault.text : undefined}
        >
          <DecimalInput
            ref={input}
            value={typed[type] ?? ""}
            onChange={(price) => {
              setTyped({ ...typed, [type]: price });
              setFault(undefined);
            }}
          />
        </Field>
      );
    },
    addTo: (order) => {
      const { type, kind } = order;
      if (kind !== "MARKET" || !typed[type]) return order;
      const checked = validate(priceInput, typed[type]);
      if (checked.ok) return { ...order, worstPrice: checked.value };
      const text = checked.violations.map(({ i18nKey, values }) => t(i18nKey, values)).join(" ");
      setFault({ type, text });
      input.current?.focus();
      return undefined;
    },
    clear: () => setTyped({}),
  };
}
